import { MEMORY_MODELS } from "../machine/memory-models/index.ts";
import { repeated, type Scenario } from "../runtime/scenario.ts";
import { THREW } from "../runtime/value.ts";
import { followedBy, type Finding, type Violation } from "../search/finding.ts";
import type { Question } from "../search/question.ts";
import { sample } from "../search/sampling.ts";
import { searchUntilStable } from "../search/search.ts";
import { searchWithSlowThread } from "../search/slow-thread.ts";
import type { Scheduler, SearchOptions, Strategy } from "../search/strategy.ts";
import type { HistoryEvent } from "../specification/history.ts";
import { couldGoOn } from "../specification/pending.ts";
import { HUNG, type Round } from "../threads/protocol.ts";
import { runBatch } from "../threads/worker-pool.ts";
import { automatic } from "./automatic.ts";
import { pct, pctScheduler } from "./pct.ts";
import { randomScheduler } from "./random.ts";

export const FIRST_BATCH = 50;
const MAX_BATCH = 32_000;
/** So that a budget in rounds also bounds time, a round may use this much on average. */
export const WORK_PER_ROUND = 5000;
const MAX_LONG_HANGS = 2;
/** Real threads cannot run for ever, so they repeat their calls this often. */
const FOREVER_REPEATS = 3;
/** For each scheduler of the seeded search. */
const SCHEDULES_PER_ROUND = 2;
const MAX_SCHEDULES = 4000;
const STATES_PER_SCHEDULE = 6;
export const REPRODUCTION_BUDGET = 200_000;

/** Real threads give histories and hangs. Anything else needs control of the schedule. */
export function threadsCanDecide({ property, memory }: Pick<Question, "property" | "memory">): boolean {
  return MEMORY_MODELS[memory].appliesToRealThreads && property.isDecidedByRealThreads === true;
}

/** Many short rounds on real worker threads. What they show is then reproduced under control, to get its steps. */
export const threads: Strategy = {
  defaultBudget: 4000,
  async search(question, options) {
    const { sighting, outgrew, ...coverage } = await runRounds(question, options);
    const rounds: Finding = { ...coverage, gaps: ["sampled"], known: question.known };
    if (!sighting) {
      // Rounds that outgrow real threads show nothing, so the controlled back end must say why they did.
      const decides = !outgrew && coverage.rounds !== 0 && threadsCanDecide(question);
      const searched = followedBy(rounds, searchLikeRounds(question, options));
      if (decides || searched.witness) return searched;
      const sampled = await pct.search({ ...question, known: searched.known }, options);
      return { ...followedBy(searched, sampled), schedules: searched.schedules! + sampled.schedules! };
    }
    const { witness, gaps, known } = await automatic.search(question, { ...options, budget: REPRODUCTION_BUDGET });
    // Only the controlled back end can tell an endless local loop from a long back-off.
    const counts = witness || sighting.violation.fault?.kind !== "limit";
    return followedBy(rounds, { witness, gaps, known, sighting: counts ? sighting : undefined });
  },
};

export function schedulesAfter(rounds: number): number {
  return Math.min(SCHEDULES_PER_ROUND * rounds, MAX_SCHEDULES);
}

/**
 * Whether real threads hit a bug is luck, and a score must not be. So a seeded search of the same scenario follows, with
 * their tactics: random delays, short stalls, and one thread that is always late. It is far likelier to find what they can.
 */
function searchLikeRounds(question: Question, { budget, seed, depth }: SearchOptions): Finding {
  const schedules = schedulesAfter(budget);
  let all: Finding = searchUntilStable(question, (search) => ({
    witness: question.property.judge && searchWithSlowThread(search, STATES_PER_SCHEDULE * schedules),
    schedules: 0,
  }));
  for (const [index, kind] of [randomScheduler, pctScheduler].entries()) {
    if (all.witness) break;
    const newScheduler = (): Scheduler => kind.create({ seed: seed + index, depth: depth + index });
    const sampled = sample({ ...question, known: all.known }, newScheduler, { budget: schedules });
    all = { ...followedBy(all, sampled), schedules: all.schedules! + sampled.schedules! };
  }
  return all;
}

export async function runRounds(
  question: Question,
  { budget, seed, onProgress }: SearchOptions,
): Promise<Pick<Finding, "rounds" | "overlapped" | "sighting"> & { outgrew?: boolean }> {
  const scenario = withoutForever(question.scenario);
  const coverage = { rounds: 0, overlapped: 0 };
  let maxWork = budget * WORK_PER_ROUND;
  let longHangs = question.property.forbidsHangs ? MAX_LONG_HANGS : 0;
  for (let size = FIRST_BATCH; coverage.rounds < budget && maxWork > 0; size = Math.min(4 * size, MAX_BATCH)) {
    const rounds = Math.min(size, budget - coverage.rounds);
    const reports = await runBatch(question.image.program, {
      scenario,
      rounds,
      maxWork,
      longHangs,
      callsMayThrow: question.specification.throws !== undefined,
      seed: seed + coverage.rounds,
    });
    const [lead] = reports;
    coverage.rounds += lead.rounds;
    coverage.overlapped += lead.overlapped;
    maxWork -= lead.work;
    longHangs -= lead.longHangs;

    const histories = lead.distinct.map((round) => historyOf(question, scenario, round));
    for (const [index, history] of histories.entries()) {
      const violation = judge(question, history, lead.distinct[index].outcome === HUNG);
      if (violation) return { ...coverage, sighting: { violation, history } };
    }
    const thread = reports.findIndex(({ fault }) => fault);
    if (thread >= 0)
      return {
        ...coverage,
        sighting: {
          violation: { kind: "fault", thread, fault: reports[thread].fault },
          history: histories.at(-1) ?? [],
        },
      };
    if (reports.some(({ outgrew }) => outgrew)) return { ...coverage, outgrew: true };
    if (lead.rounds === 0) break;
    onProgress?.(coverage);
  }
  return coverage;
}

function withoutForever(scenario: Scenario): Scenario {
  if (!scenario.forever) return scenario;
  return {
    ...scenario,
    forever: false,
    threads: scenario.threads.map((calls) => repeated(calls, FOREVER_REPEATS)),
  };
}

function historyOf({ specification }: Question, scenario: Scenario, { events }: Round): HistoryEvent[] {
  const positions = scenario.threads.map(() => 0);
  return events.map(({ thread, isReturn, result, threw }) => {
    const call = specification.callId(scenario.threads[thread][isReturn ? positions[thread]++ : positions[thread]]);
    return { thread, isReturn, id: isReturn ? specification.resultId(call, threw ? THREW : result) : call };
  });
}

function judge(question: Question, history: HistoryEvent[], hung: boolean): Violation | null {
  const { property, specification, methods } = question;
  if (hung && property.forbidsHangs && couldGoOn(specification, history, methods)) return { kind: "stuck" };
  return property.judgeHistory?.(specification, history) ?? null;
}
