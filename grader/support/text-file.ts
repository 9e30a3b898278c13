import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { UsageError } from "./usage-error.ts";

const REASONS = new Map([
  ["ENOENT", "there is no such file"],
  ["ENOTDIR", "there is no such file"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission is denied"],
]);

/** UTF-8, or UTF-16 in either byte order, with or without a byte-order mark. Other bytes are read as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // The files read here start with ASCII, so a zero in the first two bytes means UTF-16.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
    return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder("utf-16be").decode(bytes);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  // Run by run, so that one stray byte does not garble the UTF-8 in the rest of the file.
  return Buffer.from(bytes)
    .toString("latin1")
    .replace(/[\x80-\xff]+/g, (run) => decodeRun(Buffer.from(run, "latin1")));
}

function decodeRun(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  // Unless it streams, Node 20 reads this as Latin-1, which turns dashes and quotation marks into control characters.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

/** Every line of the result ends in a line feed alone. */
export function decodeLines(bytes: Uint8Array): string {
  return decodeText(bytes).replace(/\r\n?/g, "\n");
}

export function readTextFile(path: string): string {
  return reading(path, () => decodeLines(readFileSync(path)));
}

/** Puts a failure of `read` into words. */
export function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot read ${path}: ${REASONS.get(code ?? "") ?? message}.`);
  }
}
