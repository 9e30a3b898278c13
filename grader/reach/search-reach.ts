import { isThawedEverywhere } from "../machine/frozen-memory.ts";
import type { Machine } from "../machine/machine.ts";
import { Fault } from "../runtime/fault.ts";
import type { Scenario } from "../runtime/scenario.ts";
import { formatValue } from "../runtime/value.ts";
import { witnessOfConstructor, type Counterexample, type Gap } from "../search/finding.ts";
import { NOTHING_KNOWN, type Demand, type Knowledge, type Question } from "../search/question.ts";
import { searchUntilStable, type Search } from "../search/search.ts";
import { withNoCalls } from "../search/start.ts";
import { SteeredRun } from "../search/steered-run.ts";
import { Prng } from "../support/prng.ts";
import { constantsOf } from "./constants.ts";
import { programmeOf, type Item } from "./programme.ts";
import type { Reach } from "./reach.ts";
import { Trial, type Tally } from "./trial.ts";
import { Workload } from "./workload.ts";

/** A made-up run has few calls open at once, so a history that needs more than this is rare, and is let go. */
const HISTORY_BUDGET = 1000;
/** For all items together. Each gets at most half of what is left, so costly code has shorter runs of every kind. */
const TOTAL_WORK = 280_000_000;
/** An item starts again each time that memory is thawed. All its attempts together get this many times its work. */
const ATTEMPTS_WORTH = 3;

export interface ReachFinding extends Tally {
  counterexample?: Counterexample;
  gaps: Gap[];
}

export interface ReachOptions {
  seed: number;
  /** What each item's work is multiplied by. */
  effort: number;
  /** Further demands that the same runs are held to. A failure may then be of one of them. */
  others: Demand[];
}

/** Makes up runs within the reach, and gives the first that fails, already replayed. `ask` poses the test's question. */
export function searchReach(
  reach: Reach,
  ask: (scenario: Scenario) => Question,
  { seed, effort, others }: ReachOptions,
): ReachFinding {
  const tally: Tally = { runs: 0, mostCalls: 0, work: 0 };
  const gaps = new Set<Gap>(["sampled"]);
  const knowledge = new Map<string, Knowledge>();
  let general = NOTHING_KNOWN;
  for (const [index, item] of programmeOf(reach, new Prng(seed)).entries()) {
    const { threadCount, seated } = item.cast;
    const args = reach.args[item.args]({ n: threadCount, m: seated.length });
    const key = `${threadCount} ${formatValue(args)}`;
    const asked = ask({ args, threads: Array.from({ length: threadCount }, () => []), forever: false });
    const limits = { ...asked.limits, historyBudget: HISTORY_BUDGET };
    const question = { ...asked, limits, known: knowledge.get(key) ?? general };
    const workload = ({ runtime }: Machine): Workload =>
      new Workload(reach, item.cast, constantsOf(runtime), new Prng(seed + index + 1));
    try {
      const found = tryItem(
        question,
        { ...item, work: effort * Math.min(item.work, (TOTAL_WORK - tally.work) / 2) },
        workload,
        tally,
        others,
      );
      if (found.counterexample) return { ...tally, counterexample: found.counterexample, gaps: [] };
      knowledge.set(key, found.known);
      general = {
        ...found.known,
        thawed: [...new Set([...general.thawed, ...found.known.thawed.filter(isThawedEverywhere)])],
      };
      for (const gap of found.gaps) gaps.add(gap);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      return { ...tally, counterexample: { question, witness: witnessOfConstructor(error) }, gaps: [] };
    }
  }
  return { ...tally, gaps: [...gaps] };
}

function tryItem(
  question: Question,
  { work, tactic }: Item,
  newWorkload: (machine: Machine) => Workload,
  tally: Tally,
  others: Demand[],
): { counterexample?: Counterexample; gaps: Gap[]; known: Knowledge } {
  const { runs } = tally;
  const { property, methods, fairness } = question;
  const demands = [{ property, methods, fairness }, ...others];
  let workLeft = ATTEMPTS_WORTH * work;
  return searchUntilStable(withNoCalls(question), (search: Search) => {
    const runner = search.start();
    const workload = newWorkload(runner.machine);
    const run = new SteeredRun(search, runner, workload.prng, Math.min(work, workLeft), demands);
    runner.machine.threads.forEach((_, thread) => runner.machine.assign(thread, []));
    const cold = { memory: runner.machine.codec.snapshot(), specification: question.specification, before: () => [] };
    runner.work += runner.machine.setup.work;
    tally.runs = runs;
    try {
      return {
        counterexample: workload.threads.length > 0 ? tactic(new Trial(run, workload, cold, tally)) : undefined,
      };
    } finally {
      workLeft -= runner.work;
      tally.work += runner.work;
    }
  });
}
