import { Unzip, UnzipInflate } from "fflate";
import { Refusal } from "../refusal.ts";

const MAX_UNZIPPED_MEGABYTES = 30;
/** Deflate expands at most a thousandfold, so one step overshoots the limit by at most 4 MB. */
const STEP_BYTES = 4096;

/** The wanted files by path. Counts the bytes as they inflate, since the sizes that an archive states may be false. */
export function unzip(archive: Buffer, isWanted: (path: string) => boolean): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  let total = 0;
  let failure: Error | null = null;
  const reader = new Unzip((file) => {
    if (!isWanted(file.name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) return void (failure = error);
      total += chunk.length;
      chunks.push(chunk);
      if (isLast) files.set(file.name, Buffer.concat(chunks));
    };
    file.start();
  });
  reader.register(UnzipInflate);
  for (let at = 0; at < archive.length; at += STEP_BYTES) {
    reader.push(archive.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= archive.length);
    if (failure) throw failure;
    if (total > MAX_UNZIPPED_MEGABYTES * 1_000_000) {
      const advice = "Save the one sheet as CSV.";
      throw new Refusal("too-large", `The workbook unpacks to more than ${MAX_UNZIPPED_MEGABYTES} MB. ${advice}`);
    }
  }
  return files;
}
