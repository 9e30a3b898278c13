// From a stored replay record back to a failing run. What the record says of the check is the same in every release.
// Its moves and its names for thawed memory are not: they depend on how the compiler laid the program out.
import { withinCostLimit } from "../cost/costly-run.ts";
import { withinLimit } from "../cost/programs/within-limit.ts";
import type { Problem } from "../problem/problem.ts";
import { unitsOf } from "../problem/scenarios.ts";
import { Fault, TooLarge } from "../runtime/fault.ts";
import type { Image } from "../runtime/image.ts";
import { repeated, type Turn } from "../runtime/scenario.ts";
import { confirm, replayStrictly, withHiddenHang } from "../search/conclude.ts";
import { followedBy, type Counterexample, type Finding } from "../search/finding.ts";
import { NOTHING_KNOWN, type Question } from "../search/question.ts";
import { sample } from "../search/sampling.ts";
import { Search, searchUntilStable } from "../search/search.ts";
import { restAfter } from "../search/start.ts";
import type { Scheduler } from "../search/strategy.ts";
import { searchExhaustively } from "../strategies/exhaustive.ts";
import { DEFAULT_DEPTH, pctScheduler } from "../strategies/pct.ts";
import { searchProgram } from "../strategies/programs.ts";
import type { TickLimit } from "../search/tick-clocks.ts";
import { UsageError } from "../support/usage-error.ts";
import { unpackLeadIn } from "../trace/programs/packed-moves.ts";
import { replayRecordSchema } from "../trace/replay-record.ts";
import { shrink } from "../trace/shrink.ts";
import type { ReplayRecord } from "../trace/types.ts";
import { questionOf } from "./check.ts";
import { DEFAULT_SEED, planCheck, planProgram, type Plan } from "./plan.ts";
import type { CheckSettings } from "./suite.ts";

/** The new search's budget. It can be small, as the recorded scenario was shrunk to what the failure needs. */
const STATES = 100_000;
const SCHEDULES = 2000;
const MAX_THAWED_SETS = 300;

export interface Recovered extends Counterexample {
  /** It follows the record's schedule. Otherwise it was found by a new search. */
  isRecorded: boolean;
}

/**
 * The failing runs that the record may stand for, likeliest first: its schedule as it is; its schedule with its thawed
 * memory worked out afresh; as much of its schedule as can be followed; and the failure that a new search finds.
 */
export function* recoverRuns(question: Question, stored: ReplayRecord, problem: Problem): Generator<Recovered> {
  const record = { ...stored, leadIn: unpackLeadIn(stored) };
  const recorded = followRecord(question, record, record.thawed);
  const fits = recorded !== undefined && makesEveryMove(recorded, record);
  if (fits) yield { ...recorded, isRecorded: true };

  const found = searchAgain(question);
  const renumbered = found && followRenumbered(found.question, record);
  if (renumbered) yield { ...renumbered, isRecorded: true };
  if (recorded && !fits) yield { ...recorded, isRecorded: true };
  if (found) yield { ...shrink(found, unitsOf(problem.operations)), isRecorded: false };
}

function makesEveryMove({ witness }: Counterexample, { leadIn }: ReplayRecord): boolean {
  return witness.leadIn.length === leadIn.length;
}

/**
 * The record tells how much memory was thawed. A new search knows only part of it, because shrinking may have removed
 * the calls that wrote the rest. So the rest is guessed, until the schedule fits move for move.
 */
function followRenumbered(informed: Question, record: ReplayRecord): Counterexample | undefined {
  const { thawed } = informed.known;
  const { runtime } = new Search(informed).start().machine;
  const frozen = runtime.frozen.listFrozen(runtime);
  const guesses = [{ more: [] as string[], next: 0 }];
  for (const { more, next } of guesses) {
    const run = followRecord(informed, record, [...thawed, ...more]);
    if (run && makesEveryMove(run, record)) return run;
    if (thawed.length + more.length >= record.thawed.length) continue;
    for (let index = next; index < frozen.length && guesses.length < MAX_THAWED_SETS; index++)
      guesses.push({ more: [...more, frozen[index]], next: index + 1 });
  }
  return undefined;
}

/** Throws a `UsageError` if the record is of another source. */
export function recordedQuestion(problem: Problem, record: ReplayRecord, imageFor: (plan: Plan) => Image): Question {
  const {
    property,
    memory,
    withhold,
    poolWords,
    methods,
    bypass,
    fairness,
    mayWait,
    running,
    args,
    before,
    seedOfBefore,
    scenario,
    forever,
    sourceHash,
    program,
    cost,
  } = replayRecordSchema.parse(record);
  const plan = program
    ? planRecordedProgram(
        { property, memory, withhold, fairness, args, driver: program.driver, threads: program.threadCount },
        problem,
        cost,
      )
    : planCheck(problem, {
        property: cost ? "safety" : property,
        memory,
        withhold,
        poolWords: poolWords ?? undefined,
        methods: methods ?? undefined,
        bypass,
        fairness,
        mayWait,
        running,
        scenarios: [{ calls: scenario, args, forever }],
      });
  const image = imageFor(plan);
  if (image.program.sourceHash !== sourceHash) {
    throw new UsageError(
      "The report is about another version of the source. A schedule fits only the code that it was found on; check the new code afresh.",
    );
  }
  const { threads, ...rest } = plan.scenarios[0];
  const judged = cost && !program ? { ...plan, property: withinCostLimit(cost) } : plan;
  if (!before) return questionOf(image, judged, { ...rest, threads });
  const turns = before.flatMap(({ turns, times }) =>
    repeated(
      turns.map((text) => turnOf(text, problem, threads.length)),
      times,
    ),
  );
  return warmedUp(questionOf(image, judged, { ...rest, threads, before: turns, seedOfBefore }), record);
}

function planRecordedProgram(settings: CheckSettings, problem: Problem, cost: ReplayRecord["cost"]): Plan {
  if (!cost) return planProgram(settings, problem);
  // The record's arguments have the size filled in.
  const plan = planProgram({ ...settings, cost: { measure: cost.measure, bound: "0", sizes: [0] } }, problem);
  return { ...plan, property: withinLimit(cost as TickLimit) };
}

function turnOf(text: string, problem: Problem, threadCount: number): Turn {
  const [{ threads }] = planCheck(problem, { property: "safety", scenarios: [{ calls: text, args: "" }] }).scenarios;
  if (threads.length > threadCount) throw new UsageError(`The turn "${text}" is of a thread that the scenario lacks.`);
  return { thread: threads.length - 1, calls: threads.at(-1)! };
}

/** With the specification in the state that the warm-up leaves it in. */
function warmedUp(question: Question, { thawed }: ReplayRecord): Question {
  const { specification } = searchUntilStable({ ...question, known: { ...NOTHING_KNOWN, thawed } }, (search) =>
    restAfter(search.question, question.scenario.before!),
  );
  return { ...question, specification };
}

function followRecord(
  question: Question,
  { leadIn, loop }: ReplayRecord,
  thawed: readonly string[],
): Counterexample | undefined {
  return replayStrictly({ ...question, known: { ...NOTHING_KNOWN, thawed } }, leadIn, loop, { mayBeSampled: true });
}

/** Undefined also if the constructor fails or the state is too large, as neither leaves a schedule to explore. */
function searchAgain(question: Question): Counterexample | undefined {
  try {
    const { witness, known } = withHiddenHang(question, searchAtOnce(question));
    return witness && confirm({ question: { ...question, known }, witness });
  } catch (error) {
    if (error instanceof Fault || error instanceof TooLarge) return undefined;
    throw error;
  }
}

/** What the automatic strategy does, but without a promise, because exploring and replaying return none. */
function searchAtOnce(question: Question): Finding {
  if (question.scenario.program)
    return searchProgram(question, { budget: STATES, seed: DEFAULT_SEED, depth: DEFAULT_DEPTH });
  const searched = searchExhaustively(question, { budget: STATES });
  if (searched.witness || searched.gaps.length === 0) return searched;
  const newScheduler = (): Scheduler => pctScheduler.create({ seed: DEFAULT_SEED, depth: DEFAULT_DEPTH });
  return followedBy(searched, sample({ ...question, known: searched.known }, newScheduler, { budget: SCHEDULES }));
}
