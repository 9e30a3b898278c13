import { MAX_SOURCE_LENGTH } from "../../grader/formats.ts";
import { Refusal } from "../refusal.ts";
import { findUnstorable } from "../storage/storable.ts";

export function checkSource(source: string): void {
  if (source.trim() === "") throw new Refusal("invalid", "The source is empty.");
  if (source.length > MAX_SOURCE_LENGTH) {
    const [length, limit] = [source.length, MAX_SOURCE_LENGTH].map((count) => count.toLocaleString("en"));
    throw new Refusal("too-large", `The source has ${length} characters, and the limit is ${limit}.`);
  }
  // Replacing the character would grade a program that the student did not write.
  const index = findUnstorable(source);
  if (index === -1) return;
  const lines = source.slice(0, index).split(/\r\n?|\n/);
  const what = source[index] === "\0" ? "a NUL character" : "half of a surrogate pair";
  throw new Refusal(
    "invalid",
    `Line ${lines.length}, column ${lines[lines.length - 1].length + 1} holds ${what}. Remove it, or save the file as UTF-8.`,
  );
}
