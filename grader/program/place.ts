// A line of a submission, as a reader is told of it. Pages load this file, so it imports next to nothing.
import { joinWords } from "../support/phrases.ts";

export interface Place {
  /** From 1. Null in code that is not the submission's. */
  line: number | null;
  /** Only where the submission has several files, counting those that staff give. */
  file?: string;
}

/** The place alone, of something that has one. */
export function placeIn({ line, file }: Place): Place {
  return file === undefined ? { line } : { line, file };
}

export function isSamePlace(first: Place | undefined, second: Place): boolean {
  return first?.line === second.line && first.file === second.file;
}

/** `line 12`, or `line 12 of Node.java`. */
export function describePlace({ line, file }: Place): string {
  return `line ${line}${file === undefined ? "" : ` of ${file}`}`;
}

/** Such as ` at line 12`, to follow what happens there. Empty if there is no line. */
export function atPlace(place: Place): string {
  return place.line === null ? "" : ` at ${describePlace(place)}`;
}

/** Such as `lines 3 and 7`, or `line 3 of Lock.java and line 7 of Node.java`. Empty if none has a line. */
export function describePlaces(places: Place[]): string {
  const parts = [...new Set(places.map(({ file }) => file))].flatMap((file) => {
    const lines = [...new Set(places.flatMap((place) => (place.file === file ? (place.line ?? []) : [])))];
    if (lines.length <= 1) return lines.map((line) => describePlace({ line, file }));
    return `lines ${joinWords(lines.sort((a, b) => a - b).map(String))}${file === undefined ? "" : ` of ${file}`}`;
  });
  return parts.length === 0 ? "" : joinWords(parts);
}
