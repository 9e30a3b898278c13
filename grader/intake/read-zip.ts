import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import type { Entry as ZipEntry, ZipFile } from "yauzl";
import { decodeText } from "../support/text-file.ts";
import { BadFiles, quoted } from "./check-files.ts";
import { MAX_ENTRIES, type Entry } from "./entry.ts";

const SIGNATURES = ["PK\x03\x04", "PK\x05\x06"];
/** The upper half of an entry's attributes is its Unix mode. */
const LINK_TYPE = 0xa;

export function isZip(name: string, bytes: Uint8Array): boolean {
  return /\.zip$/i.test(name) || SIGNATURES.includes(String.fromCharCode(...bytes.subarray(0, 4)));
}

/** Lists a zip, and unpacks nothing yet. yauzl stops an entry that outgrows its stated size, so sizes can be trusted. */
export async function entriesOfZip(name: string, bytes: Uint8Array): Promise<Entry[]> {
  // Loaded late, as the confined processes import the formats face and have no need of it.
  const { default: yauzl } = await import("yauzl");
  const failure = (error: unknown): BadFiles =>
    error instanceof BadFiles
      ? error
      : new BadFiles(`${quoted(name)} is damaged, or is not a zip. Make it again, or give the files themselves.`);
  try {
    // yauzl's own decoding would refuse the whole zip for the name of a file that is left out anyway.
    const zip = await yauzl.fromBufferPromise(Buffer.from(bytes), { decodeStrings: false });
    if (zip.entryCount > MAX_ENTRIES)
      throw new BadFiles(`${quoted(name)} holds too many files. Zip only your source files.`, "too-large");
    const entries: Entry[] = [];
    for await (const entry of zip.eachEntry()) {
      const path = decodeText(entry.fileNameRaw).replaceAll("\\", "/");
      if (path.endsWith("/")) continue;
      entries.push({
        path,
        size: entry.uncompressedSize,
        isLink: entry.externalFileAttributes >>> 28 === LINK_TYPE,
        read: () => unpack(zip, entry, name).catch((error) => Promise.reject(failure(error))),
      });
    }
    return entries;
  } catch (error) {
    throw failure(error);
  }
}

async function unpack(zip: ZipFile, entry: ZipEntry, name: string): Promise<Uint8Array> {
  if (entry.isEncrypted()) throw new BadFiles(`${quoted(name)} has a password. Make it again without one.`);
  if (!entry.canDecodeFileData())
    throw new BadFiles(`${quoted(name)} is compressed in an unusual way. Make it again with the Deflate method.`);
  const bytes = await buffer(await zip.openReadStreamPromise(entry));
  if (crc32(bytes) !== entry.crc32) throw new Error("The checksum is wrong.");
  return bytes;
}
