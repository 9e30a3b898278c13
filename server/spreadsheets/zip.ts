import { promisify } from "node:util";
import { crc32, deflateRaw } from "node:zlib";
import { Zip, type ZipInputFile } from "fflate";

const DEFLATED = 8;

export type ZipEntry = [path: string, bytes: Uint8Array];

/** Node compresses the files, as it does so off the event loop and several times as fast as the library. */
export async function* zipInChunks(entries: Iterable<ZipEntry> | AsyncIterable<ZipEntry>): AsyncGenerator<Uint8Array> {
  const chunks: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for await (const [filename, bytes] of entries) {
    const file: ZipInputFile = { filename, size: bytes.length, crc: crc32(bytes), compression: DEFLATED };
    archive.add(file);
    file.ondata!(null, await promisify(deflateRaw)(bytes), true);
    yield Buffer.concat(chunks.splice(0));
  }
  archive.end();
  yield* chunks;
}

export async function zip(files: Record<string, Uint8Array>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of zipInChunks(Object.entries(files))) chunks.push(chunk);
  return Buffer.concat(chunks);
}
