// A trial is out of date once anything that it graded, or graded by, is no longer what is stored.
import { isDeepStrictEqual } from "node:util";
import { joinWords, type Example } from "../../grader/formats.ts";

export interface TrialInputs {
  draftRevision: number;
  references: Example[];
  /** A trial of mutants uses neither of these. */
  starters?: string[];
  wrong?: Example[];
}

const NAMES: [keyof TrialInputs, string][] = [
  ["draftRevision", "the draft"],
  ["starters", "the starter"],
  ["references", "the reference solutions"],
  ["wrong", "the wrong solutions"],
];

/** A sentence that names what has changed. Null if nothing has. */
export function changesSince(tried: TrialInputs, today: TrialInputs): string | null {
  const changed = NAMES.filter(([input]) => !isDeepStrictEqual(tried[input], today[input])).map(([, name]) => name);
  return changed.length > 0 ? `The trial is out of date. It began before a change to ${joinWords(changed)}.` : null;
}
