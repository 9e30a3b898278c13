import { UNFINISHED, type Transition, type Specification } from "./specification.ts";

/** A call's start or its return. `id` numbers the call or the result in the specification. */
export interface HistoryEvent {
  thread: number;
  isReturn: boolean;
  id: number;
  /** For a start under C11, by thread: how many of its latest returns do not happen before it. */
  unseen?: readonly number[];
}

export interface Operation {
  thread: number;
  call: number;
  /** `UNFINISHED` for a call that never returns, which may or may not have taken effect. */
  result: number;
  /** Indices of its events. */
  start: number;
  end: number;
  /** Its bit in a set of operations. No two that overlap have the same. */
  bit: bigint;
}

export interface Impasse {
  /** The longest order that works. */
  order: Operation[];
  cannotFollow: Operation;
  /** What the specification does with that call instead. */
  outcomes: Transition[];
}

export const DEFAULT_HISTORY_BUDGET = 2_000_000;

/** A return, with the calls that may take effect before it: its own first. */
interface Checkpoint {
  operation: Operation;
  open: Operation[];
  /** Those of them that never return. */
  endless: bigint;
  /** For each state and set of early operations that do return, the sets of endless ones that have been tried. */
  tried: Map<string, bigint[]>;
}

interface Attempt {
  checkpoint: number;
  state: number;
  /** Operations that have taken effect and not yet returned. */
  early: bigint;
  previous: Attempt | null;
  /** The operation that took effect on the way here. */
  completed: Operation | null;
}

function checkpointsOf(events: readonly HistoryEvent[]): Checkpoint[] {
  const checkpoints: Checkpoint[] = [];
  const open = new Map<number, Operation>();
  let taken = 0n;
  events.forEach(({ thread, isReturn, id }, index) => {
    if (!isReturn) {
      const bit = ~taken & (taken + 1n);
      taken |= bit;
      open.set(thread, { thread, call: id, result: UNFINISHED, start: index, end: Infinity, bit });
      return;
    }
    const operation = Object.assign(open.get(thread)!, { result: id, end: index });
    open.delete(thread);
    taken ^= operation.bit;
    checkpoints.push({ operation, open: [operation, ...open.values()], endless: 0n, tried: new Map() });
  });
  for (const checkpoint of checkpoints)
    for (const { end, bit } of checkpoint.open) if (end === Infinity) checkpoint.endless |= bit;
  return checkpoints;
}

/** The budget counts configurations. */
export function isLinearizable(
  specification: Specification,
  events: readonly HistoryEvent[],
  budget = DEFAULT_HISTORY_BUDGET,
): boolean | "unknown" {
  return search(specification, events, budget).linearizable;
}

/**
 * Wing and Gong's search with Lowe's refinements ("Testing for linearizability", 2017): a call takes effect only
 * when some return needs it to, and no configuration is tried twice.
 */
function search(
  specification: Specification,
  events: readonly HistoryEvent[],
  budget: number,
): { linearizable: boolean | "unknown"; furthest: Attempt } {
  const checkpoints = checkpointsOf(events);
  const pending: Attempt[] = [
    { checkpoint: 0, state: specification.initial, early: 0n, previous: null, completed: null },
  ];
  let furthest = pending[0];
  let spent = 0;
  for (let attempt = pending.pop(); attempt; attempt = pending.pop()) {
    for (
      ;
      attempt.checkpoint < checkpoints.length && attempt.early & checkpoints[attempt.checkpoint].operation.bit;
      attempt.checkpoint++
    ) {
      attempt.early ^= checkpoints[attempt.checkpoint].operation.bit;
    }
    if (attempt.checkpoint === checkpoints.length) return { linearizable: true, furthest: attempt };
    if (attempt.checkpoint > furthest.checkpoint) furthest = attempt;
    const { checkpoint, state, early } = attempt;
    if (!isWorthTrying(checkpoints[checkpoint], attempt)) continue;
    if (++spent > budget) return { linearizable: "unknown", furthest };

    const { open } = checkpoints[checkpoint];
    for (let index = open.length - 1; index >= 0; index--) {
      const operation = open[index];
      if (early & operation.bit) continue;
      for (const outcome of specification.advance(state, operation.thread, operation.call)) {
        const completes = outcome.result !== UNFINISHED;
        if (
          completes && operation.result !== UNFINISHED ? outcome.result !== operation.result : outcome.state === state
        )
          continue;
        const after = completes ? early | operation.bit : early;
        pending.push({
          checkpoint,
          state: outcome.state,
          early: after,
          previous: attempt,
          completed: completes ? operation : null,
        });
      }
    }
  }
  return { linearizable: false, furthest };
}

/** An attempt is needless if an earlier one was the same but had used up fewer of the calls that never return. */
function isWorthTrying({ tried, endless }: Checkpoint, { state, early }: Attempt): boolean {
  const used = early & endless;
  const key = `${state} ${early ^ used}`;
  const earlier = tried.get(key) ?? [];
  if (earlier.some((other) => (other | used) === used)) return false;
  earlier.push(used);
  tried.set(key, earlier);
  return true;
}

/**
 * Whether the first order that is found for the history leaves every pending call with a reason to wait. If so, a
 * standstill is no deadlock. If not, another order still might: this is a quick way to avoid asking a `Monitor`.
 */
export function isPlainlyWaiting(
  specification: Specification,
  events: readonly HistoryEvent[],
  budget: number,
): boolean {
  const { linearizable, furthest } = search(specification, events, budget);
  if (linearizable !== true || furthest.early !== 0n) return false;
  const pending = [...new Map(events.map((event) => [event.thread, event])).values()].filter(
    ({ isReturn }) => !isReturn,
  );
  let { state } = furthest;
  // The first pass takes each call up to its wait, and the second shows that they all stay there.
  for (const isSettled of [false, true]) {
    for (const { thread, id } of pending) {
      const waits = specification.advance(state, thread, id).findLast(({ result }) => result === UNFINISHED);
      if (!waits || (isSettled && waits.state !== state)) return false;
      ({ state } = waits);
    }
  }
  return true;
}

function orderUpTo(last: Attempt): Operation[] {
  const order: Operation[] = [];
  for (let attempt: Attempt | null = last; attempt; attempt = attempt.previous)
    if (attempt.completed) order.push(attempt.completed);
  return order.reverse();
}

/** For a history that is not linearizable: the first return after which it is not, whatever the pending calls go on to return. */
export function firstImpasse(
  specification: Specification,
  events: readonly HistoryEvent[],
  budget = DEFAULT_HISTORY_BUDGET,
): Impasse {
  let working = search(specification, [], budget);
  let length = 0;
  // It is usually the return at which the search of the whole history got stuck, so that is looked at first.
  const returns = events.flatMap(({ isReturn }, index) => (isReturn ? [index] : []));
  const likeliest = returns[search(specification, events, budget).furthest.checkpoint];
  for (let failing = events.length; failing - length > 1;) {
    const middle = [likeliest, likeliest + 1].find((at) => at > length && at < failing) ?? (length + failing) >> 1;
    const result = search(specification, events.slice(0, middle), budget);
    if (result.linearizable === false) failing = middle;
    else [length, working] = [middle, result];
  }
  const { thread, id } = events[length];
  const start = events.findLastIndex((event, index) => index < length && event.thread === thread);
  const cannotFollow: Operation = { thread, call: events[start].id, result: id, start, end: length, bit: 0n };

  // An earlier return may have needed this call to take effect already, with another result.
  let before = working.furthest;
  for (let attempt = before; attempt.previous; attempt = attempt.previous)
    if (attempt.completed?.start === start) before = attempt.previous;
  return {
    order: orderUpTo(before),
    cannotFollow,
    outcomes: specification.advance(before.state, thread, cannotFollow.call),
  };
}
