import { promisify } from "node:util";
import { crc32, deflateRaw } from "node:zlib";
import { Zip, type ZipInputFile } from "fflate";

const DEFLATED = 8;

/** Node compresses the files, as it does so off the event loop and several times as fast as the library. */
export async function zip(files: Record<string, Uint8Array>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [filename, bytes] of Object.entries(files)) {
    const file: ZipInputFile = { filename, size: bytes.length, crc: crc32(bytes), compression: DEFLATED };
    archive.add(file);
    file.ondata!(null, await promisify(deflateRaw)(bytes), true);
  }
  archive.end();
  return Buffer.concat(chunks);
}
