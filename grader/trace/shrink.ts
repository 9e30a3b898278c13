import { isFlush, threadOf, type Move } from "../machine/move.ts";
import type { Call } from "../runtime/value.ts";
import type { Counterexample, Witness } from "../search/finding.ts";
import { hasManyThreads, NOTHING_KNOWN, SEARCH_LIMITS, type Question } from "../search/question.ts";
import { replay } from "../search/replay.ts";
import { Search } from "../search/search.ts";
import { eventsOf } from "../specification/events.ts";
import type { HistoryEvent } from "../specification/history.ts";
import { EMPTY_HISTORY, Monitor } from "../specification/monitor.ts";
import { searchExhaustively } from "../strategies/exhaustive.ts";
import { UsageError } from "../support/usage-error.ts";
import { costOfStaleness } from "./c11/fresher-runs.ts";
import { simplifySchedule } from "./programs/shrink-program.ts";
import { tidySchedule } from "./tidy-schedule.ts";

const STATES_PER_CANDIDATE = 10_000;
const MAX_SEARCHES = 40;
/** A scenario with more calls than this is too large for a new search to get anywhere. */
const MAX_SEARCHED_CALLS = 60;
/** Bounds the moves that are replayed in all, and the local work of a run that is worth replaying many times. */
const MAX_REPLAYED_MOVES = 400_000;
const MAX_WORK = 2_000_000;
/** A program's run with more steps is not worth a new search, nor trying its steps one by one. */
const MAX_TIDIED_STEPS = 300;
/** To show that a growing loop is endless takes seconds. So few searches are made, and the rest get only a short trial. */
const GROWING = { searches: 4, turns: 100 };

/**
 * Makes a failure small: fewer threads and calls, then the shortest run, then few context switches.
 * `units` are the runs of methods that belong together, such as `lock` and `unlock`; they are removed whole.
 */
export function shrink(failure: Counterexample, units: string[][]): Counterexample {
  // Running into a limit is slow, and takes one thread.
  if (failure.witness.violation.fault?.kind === "limit" || failure.witness.leadIn.length === 0) return failure;
  if (failure.question.scenario.program) return shrinkProgram(failure);
  // Shrinking repeats the run thousands of times.
  if (rerun(failure).isSlow) return trim(checkCalls(failure));
  let best = trim(checkCalls(failure));
  let searchesLeft = failure.witness.grows ? GROWING.searches : MAX_SEARCHES;
  let certain = best;
  let allowance = MAX_REPLAYED_MOVES;
  for (let shrunk = true; shrunk;) {
    shrunk = false;
    for (const removal of removals(best.question.scenario.threads, units)) {
      // A replay for liveness tries every thread's move at each step.
      const { property, scenario } = best.question;
      if ((allowance -= lengthOf(best.witness) * (property.judge ? 1 : scenario.threads.length)) < 0) break;
      const projected = unlessRefused(() => project(best, removal));
      const smaller =
        projected ??
        (searchesLeft-- > 0 ? unlessRefused(() => search(without(best.question, removal), best.witness)) : undefined);
      if (!smaller || !isSameFailure(smaller.witness, failure.witness)) continue;
      best = trim(smaller);
      if (!projected?.witness.grows) certain = best;
      shrunk = true;
      break;
    }
  }
  if (best !== certain && !replay(best.question, best.witness.leadIn, best.witness.loop)) best = certain;
  const shortest = best.witness.grows ? undefined : unlessRefused(() => search(best.question, best.witness));
  if (shortest && isSameFailure(shortest.witness, best.witness) && lengthOf(shortest.witness) < lengthOf(best.witness))
    best = shortest;
  best = unlessRefused(() => withoutStaleness(best)) ?? best;
  return trim(
    unlessRefused(() => ({ ...best, witness: tidySchedule(best.question, best.witness, isSameFailure) })) ?? best,
  );
}

function shrinkProgram(failure: Counterexample): Counterexample {
  const { question, witness } = failure;
  if (witness.grows) return failure;
  const guess = simplifySchedule(failure, isSameFailure);
  const confirmed = guess === witness ? undefined : replay(question, guess.leadIn, guess.loop);
  let best = confirmed && isSameFailure(confirmed, witness) ? { question, witness: confirmed } : failure;
  if (lengthOf(best.witness) > MAX_TIDIED_STEPS || rerun(best).isSlow) return best;
  const shortest = hasManyThreads(question.known) ? undefined : search(question, witness);
  if (shortest && isSameFailure(shortest.witness, witness) && lengthOf(shortest.witness) < lengthOf(best.witness))
    best = shortest;
  if (!hasManyThreads(question.known)) best = withoutStaleness(best) ?? best;
  return { ...best, witness: tidySchedule(best.question, best.witness, isSameFailure) };
}

/** If the code fails even when every access meets the latest write, then its orderings are not what to show. */
function withoutStaleness({ question, witness }: Counterexample): Counterexample | undefined {
  if (witness.grows || costOfStaleness(question, [...witness.leadIn, ...(witness.loop ?? [])]) === 0) return undefined;
  const found = search({ ...question, memory: "sc" }, witness);
  if (!found) return undefined;
  const weak = { ...found.question, memory: question.memory };
  const again = replay(weak, found.witness.leadIn, found.witness.loop);
  return again && isSameFailure(again, witness) ? { question: weak, witness: again } : undefined;
}

function lengthOf({ leadIn, loop }: Witness): number {
  return leadIn.length + (loop?.length ?? 0);
}

function isSameFailure({ violation: first }: Witness, { violation: second }: Witness): boolean {
  return first.kind === second.kind && first.fault?.site === second.fault?.site;
}

/** The specification may refuse a scenario that has lost some calls, or its calls in another order. */
function unlessRefused(attempt: () => Counterexample | undefined): Counterexample | undefined {
  try {
    const failure = attempt();
    return failure && checkCalls(failure);
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

/**
 * Throws a `UsageError` if the run faults on calls that the specification refuses, as the scenario is then to blame.
 * Not every property runs the specification, so the search may not have noticed.
 */
function checkCalls(failure: Counterexample): Counterexample {
  if (failure.witness.violation.fault)
    new Monitor(failure.question.specification).after(EMPTY_HISTORY, rerun(failure).history);
  return failure;
}

/** A loop that repeats exactly is easier to believe than one that grows, so it is never traded for one. */
function search(original: Question, { grows }: Witness): Counterexample | undefined {
  if (original.scenario.threads.flat().length > MAX_SEARCHED_CALLS) return undefined;
  const { witness: found, known } = searchExhaustively(
    { ...original, limits: SEARCH_LIMITS, known: { ...NOTHING_KNOWN, thawed: original.known.thawed } },
    { budget: STATES_PER_CANDIDATE, exactOnly: !grows },
  );
  const question = { ...original, known };
  const witness = found && (found.grows ? found : replay(question, found.leadIn, found.loop));
  return witness && { question, witness };
}

interface Removal {
  thread: number;
  start: number;
  end: number;
}

/** Whole threads first. A thread keeps its number, because the submission may depend on it. */
function* removals(threads: Call[][], units: string[][]): Generator<Removal> {
  const order = [...threads.keys()].reverse().filter((thread) => threads[thread].length > 0);
  if (order.length > 1) for (const thread of order) yield { thread, start: 0, end: threads[thread].length };
  for (const thread of order) {
    const calls = threads[thread];
    for (let start = calls.length - 1; start >= 0; start--) {
      const unit = units.find((methods) => methods.every((method, offset) => calls[start + offset]?.method === method));
      if (unit && unit.length < calls.length) yield { thread, start, end: start + unit.length };
    }
  }
}

function without(question: Question, { thread, start, end }: Removal): Question {
  const { scenario } = question;
  return {
    ...question,
    scenario: {
      ...scenario,
      threads: scenario.threads.with(thread, scenario.threads[thread].toSpliced(start, end - start)),
    },
  };
}

/** The run's history, and for each move the index of the call that it is part of: -1 for a store buffer's move. */
export function rerun({ question, witness }: Counterexample): {
  history: HistoryEvent[];
  indices: number[];
  isSlow: boolean;
} {
  const history: HistoryEvent[] = [];
  const runner = new Search(question).start();
  const indices = [...witness.leadIn, ...(witness.loop ?? [])].map((move: Move) => {
    const index = isFlush(move) ? -1 : runner.machine.threads[threadOf(move)].position;
    history.push(...eventsOf(question.specification, runner.move(move)));
    return index;
  });
  return { history, indices, isSlow: runner.longWork > 0 || runner.work > MAX_WORK };
}

/** The same schedule, less the steps of the removed calls. If its loop grows, that it is endless is only a guess. */
function project(failure: Counterexample, removal: Removal): Counterexample | undefined {
  const { indices } = rerun(failure);
  const { leadIn, loop, grows } = failure.witness;
  const isKept = (move: Move, at: number): boolean =>
    threadOf(move) !== removal.thread || indices[at] < removal.start || indices[at] >= removal.end;
  const question = without(failure.question, removal);
  const witness = replay(
    question,
    leadIn.filter(isKept),
    loop && loop.filter((move, at) => isKept(move, leadIn.length + at)),
    { exactOnly: !grows, turns: GROWING.turns },
  );
  return witness && { question, witness };
}

/** Drops the calls that the run never reaches. */
function trim(failure: Counterexample): Counterexample {
  const { question, witness } = failure;
  if (witness.loop || question.scenario.forever) return failure;
  const { indices } = rerun(failure);
  const threads = question.scenario.threads.map((calls, thread) => {
    return calls.slice(
      0,
      1 +
        indices.reduce(
          (last, index, at) => (threadOf(witness.leadIn[at]) === thread ? Math.max(last, index) : last),
          -1,
        ),
    );
  });
  return { question: { ...question, scenario: { ...question.scenario, threads } }, witness };
}
