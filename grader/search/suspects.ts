// A steered run that looks wrong becomes an ordinary scenario and schedule, and counts only if those replay with no short cuts.
import { TooLarge } from "../runtime/fault.ts";
import type { Turn } from "../runtime/scenario.ts";
import type { Call } from "../runtime/value.ts";
import type { HistoryEvent } from "../specification/history.ts";
import { EMPTY_HISTORY, Monitor, UNDECIDED } from "../specification/monitor.ts";
import type { Specification } from "../specification/specification.ts";
import { UsageError } from "../support/usage-error.ts";
import { replayStrictly } from "./conclude.ts";
import type { Counterexample, Violation, Witness } from "./finding.ts";
import type { Demand } from "./question.ts";
import type { Runner } from "./runner.ts";
import type { Search } from "./search.ts";
import type { Rest } from "./warm-up.ts";

const MAX_EXPLANATIONS = 200_000;
const MAX_REPLAYED_WORDS = 20_000_000;
const WORK_PER_REFUTATION = 5_000_000;

export interface Start extends Rest {
  /** The warm-up that leads there. It is asked for only after a failure. */
  before(): readonly Turn[];
}

/** A run that seems to break a demand. */
export interface Suspect extends Pick<Witness, "leadIn" | "loop"> {
  demand: Demand;
  violation?: Violation;
  /** By thread: the calls that it repeats, if the run goes on for ever. */
  rounds?: Call[][];
}

/** The runner's machine still has the run's calls. */
export function confirmSuspect(
  { leadIn, loop, demand, violation, rounds }: Suspect,
  { search, runner }: { search: Search; runner: Runner },
  start: Start,
  history: HistoryEvent[],
): Counterexample | undefined {
  const { specification, memory } = start;
  // A replay for liveness stores every state on its way.
  if (!demand.property.judge && (leadIn.length + (loop?.length ?? 0)) * memory.length > MAX_REPLAYED_WORDS)
    return undefined;
  runner.work += WORK_PER_REFUTATION;
  // To find a history not linearizable, the specification has been run on every order that fits it.
  if (violation?.kind !== "not-linearizable" && !keepsRulesForCallers(specification, history)) return undefined;
  const { args, threads } = runner.machine.scenario;
  const before = start.before();
  const scenario = {
    args,
    ...(before.length > 0 && { before }),
    threads: rounds ?? [...threads],
    forever: rounds !== undefined,
  };
  return replayStrictly({ ...search.informed, scenario, specification, ...demand }, leadIn, loop);
}

/** Throws if any order of the calls breaks the specification's rules. False if there are too many orders to tell. */
function keepsRulesForCallers(specification: Specification, history: HistoryEvent[]): boolean {
  const monitor = new Monitor(specification);
  monitor.maxExplanations = MAX_EXPLANATIONS + 4 * history.length;
  return monitor.after(EMPTY_HISTORY, history) !== UNDECIDED;
}

/** Calls that the specification refuses, or that hold too much memory, are the fault of whoever made them up. */
export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof UsageError || error instanceof TooLarge) return undefined;
    throw error;
  }
}
