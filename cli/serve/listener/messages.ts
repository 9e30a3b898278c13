// Between the thread that holds the site's sockets and the one that serves them. `id` names a connection.

export type FromListener =
  | { kind: "listening" }
  | { kind: "opened"; id: number; remoteAddress: string | undefined }
  /** `at` is in milliseconds since 1970. */
  | { kind: "read"; id: number; bytes: Uint8Array; at: number }
  | { kind: "written" | "ended" | "closed"; id: number };

export type ToListener =
  | { kind: "stop" }
  | { kind: "write"; id: number; bytes: Uint8Array }
  /** So many of the bytes that were read have been taken. */
  | { kind: "taken"; id: number; length: number }
  | { kind: "end" | "close"; id: number };

/** A message would otherwise carry all of the larger buffer that a chunk is part of. */
export function joined(chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}
