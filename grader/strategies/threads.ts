import { MEMORY_MODELS } from "../machine/memory-models/index.ts";
import { repeated, type Scenario } from "../runtime/scenario.ts";
import { followedBy, type Finding, type Violation } from "../search/finding.ts";
import type { Question } from "../search/question.ts";
import type { SearchOptions, Strategy } from "../search/strategy.ts";
import type { HistoryEvent } from "../specification/history.ts";
import { couldGoOn } from "../specification/pending.ts";
import { HUNG, type Round } from "../threads/protocol.ts";
import { runBatch } from "../threads/worker-pool.ts";
import { automatic } from "./automatic.ts";
import { pct } from "./pct.ts";

const FIRST_BATCH = 50;
const MAX_BATCH = 2000;
/** So that a budget in rounds also bounds time, a round may use this much on average. */
const WORK_PER_ROUND = 5000;
const MAX_LONG_HANGS = 2;
/** Real threads cannot run for ever, so they repeat their calls this often. */
const FOREVER_REPEATS = 3;
const REPRODUCTION_BUDGET = 200_000;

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
    // Rounds that outgrow real threads show nothing, so the controlled back end must say why they did.
    if (!sighting && !outgrew && coverage.rounds !== 0 && threadsCanDecide(question)) return rounds;
    if (!sighting) return followedBy(rounds, await pct.search(question, options));
    const { witness, gaps, known } = await automatic.search(question, { ...options, budget: REPRODUCTION_BUDGET });
    // Only the controlled back end can tell an endless local loop from a long back-off.
    const counts = witness || sighting.violation.fault?.kind !== "limit";
    return followedBy(rounds, { witness, gaps, known, sighting: counts ? sighting : undefined });
  },
};

async function runRounds(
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
  return events.map(({ thread, isReturn, result }) => {
    const call = specification.callId(scenario.threads[thread][isReturn ? positions[thread]++ : positions[thread]]);
    return { thread, isReturn, id: isReturn ? specification.resultId(call, result) : call };
  });
}

function judge(question: Question, history: HistoryEvent[], hung: boolean): Violation | null {
  const { property, specification, methods } = question;
  if (hung && property.forbidsHangs && couldGoOn(specification, history, methods)) return { kind: "stuck" };
  return property.judgeHistory?.(specification, history) ?? null;
}
