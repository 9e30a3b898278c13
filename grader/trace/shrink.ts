import { Assumptions } from "../machine/assumptions.ts";
import { StateCodec } from "../machine/codec.ts";
import { Machine } from "../machine/machine.ts";
import { actorOf, FIRST_BUFFER, threadOf, type Move } from "../machine/move.ts";
import { Fault } from "../runtime/fault.ts";
import type { Call } from "../runtime/value.ts";
import type { HistoryEvent } from "../specification/history.ts";
import { Monitor } from "../specification/monitor.ts";
import { followHistory } from "../specification/pending.ts";
import { recordMove } from "../specification/record.ts";
import { searchExhaustively } from "../strategies/exhaustive.ts";
import { replay } from "../strategies/replay.ts";
import type { Question, Witness } from "../strategies/types.ts";
import { UsageError } from "../support/usage-error.ts";
import { tidySchedule } from "./tidy.ts";

export interface Failure {
  question: Question;
  witness: Witness;
}

const STATES_PER_CANDIDATE = 10_000;
const MAX_SEARCHES = 40;

/**
 * Makes a failure small: fewer threads and calls, then the shortest run, then few context switches.
 * `units` are the runs of methods that belong together, such as `lock` and `unlock`; they are removed whole.
 */
export function shrink(failure: Failure, units: string[][]): Failure {
  // Running into a limit is slow, and takes one thread.
  if (failure.witness.violation.fault?.kind === "limit" || failure.witness.leadIn.length === 0) return failure;
  // Shrinking repeats the run thousands of times.
  if (rerun(failure).isSlow) return trim(allowed(failure));
  let best = trim(allowed(failure));
  let searches = 0;
  for (let shrunk = true; shrunk;) {
    shrunk = false;
    for (const removal of removals(best.question.scenario.threads, units)) {
      const smaller = tolerant(
        () =>
          project(best, removal) ??
          (searches++ < MAX_SEARCHES ? search(without(best.question, removal), best.witness) : undefined),
      );
      if (!smaller || !isSameFailure(smaller.witness, failure.witness)) continue;
      best = trim(smaller);
      shrunk = true;
      break;
    }
  }
  const shortest = best.witness.grows ? undefined : search(best.question, best.witness);
  if (shortest && isSameFailure(shortest.witness, best.witness) && lengthOf(shortest.witness) < lengthOf(best.witness))
    best = shortest;
  return trim({ ...best, witness: tidySchedule(best.question, best.witness, isSameFailure) });
}

function lengthOf({ leadIn, loop }: Witness): number {
  return leadIn.length + (loop?.length ?? 0);
}

function isSameFailure({ violation: first }: Witness, { violation: second }: Witness): boolean {
  return first.kind === second.kind && first.fault?.site === second.fault?.site;
}

/** The specification may refuse a scenario that has lost some calls. */
function tolerant(attempt: () => Failure | undefined): Failure | undefined {
  try {
    const failure = attempt();
    return failure && allowed(failure);
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

/** Not every property runs the specification, and a crash on calls that it forbids is the scenario's fault. */
function allowed(failure: Failure): Failure {
  if (failure.witness.violation.fault)
    followHistory(new Monitor(failure.question.specification), rerun(failure).history);
  return failure;
}

/** A loop that repeats exactly is easier to believe than one that grows, so it is never traded for one. */
function search(original: Question, { grows }: Witness): Failure | undefined {
  // What this search learns would change the steps of the failure in hand, so it learns on a copy.
  const question = { ...original, assumptions: new Assumptions(original.assumptions.thawed), strictFuel: false };
  const found = searchExhaustively(question, { budget: STATES_PER_CANDIDATE, exactOnly: !grows }).witness;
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
function rerun({ question, witness }: Failure): { history: HistoryEvent[]; indices: number[]; isSlow: boolean } {
  const history: HistoryEvent[] = [];
  const machine = new Machine(question.image, question.scenario, question);
  new StateCodec(machine);
  const indices = [...witness.leadIn, ...(witness.loop ?? [])].map((move: Move) => {
    const index = actorOf(move) >= FIRST_BUFFER ? -1 : machine.states[threadOf(move)].position;
    try {
      machine.move(move);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
    recordMove(history, question.specification, machine);
    return index;
  });
  return { history, indices, isSlow: machine.longWork > 0 };
}

/** The same schedule, less the steps of the removed calls. */
function project(failure: Failure, removal: Removal): Failure | undefined {
  const { indices } = rerun(failure);
  const { leadIn, loop, grows } = failure.witness;
  const isKept = (move: Move, at: number): boolean =>
    threadOf(move) !== removal.thread || indices[at] < removal.start || indices[at] >= removal.end;
  const question = without(failure.question, removal);
  const witness = replay(
    question,
    leadIn.filter(isKept),
    loop && loop.filter((move, at) => isKept(move, leadIn.length + at)),
    { exactOnly: !grows },
  );
  return witness && { question, witness };
}

/** Drops the calls that the run never reaches. */
function trim(failure: Failure): Failure {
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
