import { inThread } from "../spreadsheets/in-thread.ts";
import { readRoster, type RosterFile } from "./read-roster.ts";

/** A text up to this size is read in less time than a thread takes to start. */
const SMALL_BYTES = 20_000;

/** `readRoster`, without holding the event loop for long. */
export async function readUpload(...input: Parameters<typeof readRoster>): Promise<RosterFile> {
  const [bytes] = input;
  // A small workbook may unpack to a large table.
  const isZipped = bytes.toString("latin1", 0, 2) === "PK";
  if (bytes.length <= SMALL_BYTES && !isZipped) return readRoster(...input);
  return inThread<typeof readRoster>("rosters/read-roster.js", "readRoster", ...input);
}
