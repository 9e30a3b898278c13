// From a stored replay record back to a failing run. What the record says of the check is the same in every release.
// Its moves and its names for thawed memory are not: they depend on how the compiler laid the program out.
import type { Problem } from "../problem/problem.ts";
import { unitsOf } from "../problem/scenarios.ts";
import { Fault, TooLarge } from "../runtime/fault.ts";
import type { Image } from "../runtime/image.ts";
import { confirm, replayStrictly, withHiddenHang } from "../search/conclude.ts";
import { followedBy, type Counterexample } from "../search/finding.ts";
import { NOTHING_KNOWN, type Question } from "../search/question.ts";
import { sample } from "../search/sampling.ts";
import type { Scheduler } from "../search/strategy.ts";
import { searchExhaustively } from "../strategies/exhaustive.ts";
import { DEFAULT_DEPTH, pctScheduler } from "../strategies/pct.ts";
import { UsageError } from "../support/usage-error.ts";
import { replayRecordSchema } from "../trace/replay-record.ts";
import { shrink } from "../trace/shrink.ts";
import type { ReplayRecord } from "../trace/types.ts";
import { questionOf } from "./check.ts";
import { DEFAULT_SEED, planCheck, type Plan } from "./plan.ts";

/** The recorded scenario was shrunk to what the failure needs, so these go a long way. */
const STATES = 100_000;
const SCHEDULES = 2000;

export interface Recovered extends Counterexample {
  /** It follows the record's schedule. Otherwise it was found by a new search. */
  isRecorded: boolean;
}

/**
 * The failing runs that the record may stand for, likeliest first: its schedule as it is; its schedule with the memory
 * that a new search thaws; and that search's own failure.
 */
export function* recoverRuns(question: Question, record: ReplayRecord, problem: Problem): Generator<Recovered> {
  const recorded = followRecord(question, record, record.thawed);
  if (recorded) yield { ...recorded, isRecorded: true };

  let found: Counterexample | undefined;
  try {
    found = searchAgain(question);
  } catch (error) {
    // Neither has a schedule to explore.
    if (!(error instanceof Fault || error instanceof TooLarge)) throw error;
  }
  if (!found) return;
  const relearnt = followRecord(question, record, found.question.known.thawed);
  if (relearnt) yield { ...relearnt, isRecorded: true };
  yield { ...shrink(found, unitsOf(problem.operations)), isRecorded: false };
}

/** Throws a `UsageError` if the record is of another source. */
export function recordedQuestion(problem: Problem, record: ReplayRecord, imageFor: (plan: Plan) => Image): Question {
  const { property, memory, poolWords, methods, args, scenario, forever, sourceHash } =
    replayRecordSchema.parse(record);
  const plan = planCheck(problem, {
    property,
    memory,
    poolWords: poolWords ?? undefined,
    methods: methods ?? undefined,
    scenarios: [{ calls: scenario, args, forever }],
  });
  const image = imageFor(plan);
  if (image.program.sourceHash !== sourceHash) {
    throw new UsageError(
      "The report is about another version of the source. A schedule fits only the code that it was found on; check the new code afresh.",
    );
  }
  return questionOf(image, plan, plan.scenarios[0]);
}

function followRecord(
  question: Question,
  { leadIn, loop }: ReplayRecord,
  thawed: readonly string[],
): Counterexample | undefined {
  return replayStrictly({ ...question, known: { ...NOTHING_KNOWN, thawed } }, leadIn, loop);
}

/** As the automatic strategy does, but at once and on one core, because exploring is not asynchronous. */
function searchAgain(question: Question): Counterexample | undefined {
  let finding = searchExhaustively(question, { budget: STATES });
  if (!finding.witness && finding.gaps.length > 0) {
    const newScheduler = (): Scheduler => pctScheduler.create({ seed: DEFAULT_SEED, depth: DEFAULT_DEPTH });
    finding = followedBy(finding, sample({ ...question, known: finding.known }, newScheduler, { budget: SCHEDULES }));
  }
  const { witness, known } = withHiddenHang(question, finding);
  return witness && confirm({ question: { ...question, known }, witness });
}
