// Where a history goes wrong when a call must follow only those whose returns happen before its start.
import { CausalMonitor } from "../../specification/causal-monitor.ts";
import type { HistoryEvent, Impasse, Operation } from "../../specification/history.ts";
import { EMPTY_HISTORY } from "../../specification/monitor.ts";
import { UNFINISHED, type Specification } from "../../specification/specification.ts";

const MAX_ATTEMPTS = 200_000;

interface CausalOperation extends Operation {
  /** By thread: how many of its calls must come first. */
  after: number[];
}

/** The start of an order. `done` has each thread's number of calls in it. */
interface Attempt {
  done: number[];
  state: number;
  previous: Attempt | null;
  completed: Operation | null;
}

/** For a history that is not linearizable, and whose starts have `unseen`: as `firstImpasse`. */
export function causalImpasse(specification: Specification, history: readonly HistoryEvent[]): Impasse {
  const end = firstUnexplained(specification, history);
  const { thread, id } = history[end];
  const calls = operationsOf(history.slice(0, end));
  const pending = calls[thread].at(-1)!;
  const others = calls.with(thread, calls[thread].slice(0, -1));
  // An earlier return may have needed this call to take effect already, with another result.
  let before = linearize(specification, others);
  if (!hasAllReturns(before, calls)) before = linearize(specification, calls);
  while (before.done[thread] === calls[thread].length) before = before.previous!;
  const order: Operation[] = [];
  for (let attempt: Attempt | null = before; attempt; attempt = attempt.previous)
    if (attempt.completed) order.unshift(attempt.completed);
  const outcomes = specification.advance(before.state, thread, pending.call);
  return { order, cannotFollow: { ...pending, result: id, end }, outcomes };
}

/** The index of the first return that no order explains. If the monitor cannot tell, it is the last, where a search stops. */
function firstUnexplained(specification: Specification, history: readonly HistoryEvent[]): number {
  const counts = operationsOf(history).map(({ length }) => length);
  const monitor = new CausalMonitor(specification, counts);
  let state = EMPTY_HISTORY;
  for (const [index, { thread, isReturn, id, unseen }] of history.entries()) {
    state = isReturn ? monitor.afterReturn(state, thread, id) : monitor.afterCall(state, thread, id, unseen!);
    if (state < 0 && isReturn) return index;
    if (state < 0) break;
  }
  return history.findLastIndex(({ isReturn }) => isReturn);
}

/** By thread. */
function operationsOf(history: readonly HistoryEvent[]): CausalOperation[][] {
  const calls = history[0].unseen!.map((): CausalOperation[] => []);
  const returned = calls.map(() => 0);
  for (const [index, { thread, isReturn, id, unseen }] of history.entries()) {
    if (isReturn) {
      Object.assign(calls[thread][returned[thread]++], { result: id, end: index });
      continue;
    }
    const after = returned.map((count, other) => count - unseen![other]);
    calls[thread].push({ thread, call: id, result: UNFINISHED, start: index, end: Infinity, bit: 0n, after });
  }
  return calls;
}

function hasAllReturns({ done }: Attempt, calls: Operation[][]): boolean {
  return calls.every((own, thread) => (own[done[thread]]?.result ?? UNFINISHED) === UNFINISHED);
}

/** An order with every call that has returned, or else the longest that was found. Earlier returns are tried first. */
function linearize(specification: Specification, calls: CausalOperation[][]): Attempt {
  const lengthOf = ({ done }: Attempt): number => done.reduce((sum, count) => sum + count);
  const stack: Attempt[] = [
    { done: calls.map(() => 0), state: specification.initial, previous: null, completed: null },
  ];
  const tried = new Set<string>();
  let [longest] = stack;
  for (let attempt = stack.pop(); attempt && tried.size < MAX_ATTEMPTS; attempt = stack.pop()) {
    const { done, state } = attempt;
    if (hasAllReturns(attempt, calls)) return attempt;
    if (tried.has(`${done.join()} ${state}`)) continue;
    tried.add(`${done.join()} ${state}`);
    if (lengthOf(attempt) > lengthOf(longest)) longest = attempt;
    const ready = calls
      .flatMap((own, thread) => own[done[thread]] ?? [])
      .filter(({ after }) => after.every((count, other) => done[other] >= count))
      .sort((a, b) => b.end - a.end || b.start - a.start);
    for (const operation of ready) {
      const { thread, call, result } = operation;
      for (const outcome of specification.advance(state, thread, call)) {
        const completes = outcome.result !== UNFINISHED;
        if (completes && result !== UNFINISHED && outcome.result !== result) continue;
        const longer = completes ? done.with(thread, done[thread] + 1) : done;
        stack.push({ done: longer, state: outcome.state, previous: attempt, completed: completes ? operation : null });
      }
    }
  }
  return longest;
}
