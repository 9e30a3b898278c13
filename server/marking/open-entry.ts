import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import type { SubmissionView } from "../grading/views.ts";
import { readSheet } from "../marks/sheet.ts";
import type { Sheet } from "../marks/views.ts";
import { notFound } from "../refusal.ts";
import { readSubmission } from "../submissions/read-submission.ts";
import { failurePatternOf, keyOfPattern } from "./failure-pattern.ts";
import { countsOf, loadPile, matcherOf, parseQuery, type Counts, type Entry } from "./pile.ts";

export interface OpenEntry extends Entry {
  /** In the whole class, from 1. */
  position: number;
  counts: Counts;
  /** The keys of the nearest entries that pass the filter, whether or not this one still does. */
  previous: string | null;
  next: string | null;
  /** The key of the group that fails as it does. Null if nothing failed. */
  group: string | null;
  gradesReleased: boolean;
  submission: SubmissionView;
  sheet: Sheet;
}

/** All that is needed to mark one entry. For staff. */
export async function openEntry(actor: Actor, assignmentId: string, key: string, input: unknown): Promise<OpenEntry> {
  const { gradesReleased } = (await requireAssignment(actor, assignmentId, "staff")).assignment;
  const query = parseQuery(input);
  const { entries } = await loadPile(actor, assignmentId, query);
  const at = entries.findIndex((entry) => entry.key === key);
  if (at === -1) throw notFound("work to mark");
  const { submissionId } = entries[at];
  const [submission, sheet] = await Promise.all([readSubmission(actor, submissionId), readSheet(actor, submissionId)]);
  const pattern = submission.status === "graded" && submission.audience === "staff" && failurePatternOf(submission);
  const matches = matcherOf(query);
  return {
    ...entries[at],
    position: at + 1,
    counts: countsOf(entries),
    previous: entries.slice(0, at).findLast(matches)?.key ?? null,
    next: entries.slice(at + 1).find(matches)?.key ?? null,
    group: pattern ? keyOfPattern(pattern) : null,
    gradesReleased,
    submission,
    sheet,
  };
}
