import { count, LANGUAGE_NAMES, languagesOf, type Language } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { toPointsOrNull, totalPoints } from "../scores/scores.ts";
import { Prisma } from "../storage/generated/client.ts";
import { keepUnreadable, UnreadableJson } from "../storage/stored-json.ts";
import { countNotTaken } from "../submissions/count-not-taken.ts";
import { parseRevision } from "../suites/drafts.ts";
import { loadDraftAt } from "../suites/stored-draft.ts";
import { readTrial } from "./read-trial.ts";
import { WORTHLESS } from "./trial-warnings.ts";

/** What to know before publishing a draft. */
export interface DraftReview {
  revision: number;
  /** The number that it would get. */
  version: number;
  maxScore: number;
  /** Of the version in use. */
  previousMaxScore: number | null;
  trialIsRunning: boolean;
  /** Empty only if a finished trial of the draft, the starter and the solutions as they are now found nothing. */
  warnings: string[];
}

const UNTRIED = "The draft has not been tried, so nothing shows that a correct solution passes it.";

/** `revision` is as a query gives it. */
export async function reviewDraft(actor: Actor, assignmentId: string, revision: string | null): Promise<DraftReview> {
  const latest = (await requireAssignment(actor, assignmentId, "staff")).assignment.suiteVersions.at(0);
  const draft = await loadDraftAt(assignmentId, parseRevision(revision));
  const maxScore = totalPoints(draft.suite.tests.map(({ points }) => points));
  const stored = await readTrial(actor, assignmentId).catch(keepUnreadable);
  const trial = stored instanceof UnreadableJson ? null : stored;
  const trialIsRunning = trial !== null && trial.finished < trial.rows.length;
  const warnings = new Set([
    ...(maxScore === 0 ? [WORTHLESS] : []),
    ...(await warnOfDropped(assignmentId, (latest?.languages ?? []) as Language[], languagesOf(draft.suite))),
    ...(trialIsRunning ? [`The trial is still running: ${trial.finished} of ${trial.rows.length} graded.`] : []),
    ...(trial?.warnings ?? [UNTRIED]),
  ]);
  return {
    revision: draft.revision,
    version: (latest?.version ?? 0) + 1,
    maxScore,
    previousMaxScore: toPointsOrNull(latest?.maxScore),
    trialIsRunning,
    warnings: [...warnings],
  };
}

async function warnOfDropped(assignmentId: string, before: Language[], after: Language[]): Promise<string[]> {
  const dropped = before.find((language) => !after.includes(language));
  if (!dropped) return [];
  const sent = await countNotTaken(after, Prisma.sql`s."assignmentId" = ${assignmentId}::uuid`);
  if (sent === 0) return [];
  return [
    `The draft no longer takes ${LANGUAGE_NAMES[dropped]}, the language of ${count(sent, "submission")}. Students could no longer open their drafts in it, and a regrade would give that work no points.`,
  ];
}
