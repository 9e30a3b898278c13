import { decodeLines } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { Refusal } from "../refusal.ts";
import { checkSource } from "../sources.ts";

/** Control characters other than white space. Text has none, and almost any other file has. */
// eslint-disable-next-line no-control-regex
const BINARY = /[\0-\x08\x0e-\x1f]/;

/** The text of an uploaded source file, whatever its name, for the editor. Nothing is stored. */
export async function readSourceFile(
  actor: Actor,
  assignmentId: string,
  bytes: Uint8Array,
): Promise<{ source: string }> {
  await requireAssignment(actor, assignmentId, "member");
  // Some Windows tools add a second byte-order mark, or end a file with Ctrl-Z.
  // eslint-disable-next-line no-control-regex
  const source = decodeLines(bytes).replace(/^\uFEFF+|\x1a$/g, "");
  const index = source.search(BINARY);
  if (index !== -1) {
    const line = source.slice(0, index).split("\n").length;
    throw new Refusal(
      "invalid",
      `It is not plain text: line ${line} holds a control character. Choose a source file, saved as UTF-8 or UTF-16.`,
    );
  }
  checkSource(source);
  return { source };
}
