import { actorsIn } from "../machine/move.ts";
import { IntList } from "../support/int-list.ts";
import { WordTable } from "../support/word-table.ts";
import type { HistoryEvent } from "./history.ts";
import { UNFINISHED, type Specification } from "./specification.ts";

/** The history so far cannot be explained. */
export const UNEXPLAINED = -1;
/** The history has more explanations than a monitor can follow. */
export const UNDECIDED = -2;
export const EMPTY_HISTORY = 0;

const IDLE = -1;
/** Bounds the memory and time of one monitor. */
const MAX_EXPLANATIONS = 1_000_000;

/** For each thread, `UNFINISHED` or its result with a mark below it; and then the specification's state. */
type Explanation = readonly number[];

/** The call left the specification's state as it was. */
const NO_EFFECT = 1;
const MARK_BITS = 1;

interface MonitorState {
  /** Each thread's pending call. */
  calls: number[];
  /** Every way in which the pending calls may have taken effect so far, and the number of each. */
  explanations: Explanation[];
  ids: number[];
  next: Map<number, number>;
  mayAllWait?: boolean;
  mayReturn?: number;
  withAllBegun?: number;
  needsNoHelp?: Map<number, boolean>;
}

/** What a renaming of the threads does to a list by thread, and to the specification's numbers. */
export interface HistoryRenaming {
  list(byThread: number[]): number[];
  call(id: number): number;
  result(id: number): number;
  state(id: number): number;
}

function finishedIn(explanations: Explanation[]): number {
  let threads = 0;
  for (const entry of explanations) {
    for (let thread = 0; thread < entry.length - 1; thread++) if (entry[thread] !== UNFINISHED) threads |= 1 << thread;
  }
  return threads;
}

/**
 * Checks linearizability as a history grows. All that it keeps of a history is the set of ways in which the
 * specification can explain it, and those sets are numbered: so histories that the future cannot tell apart merge.
 */
export class Monitor {
  private readonly states: MonitorState[] = [];
  /** Numbers each state by its calls and its set of explanations. */
  private readonly stateIds = new WordTable();
  private readonly explanationIds: WordTable;
  private readonly explanations: Explanation[] = [];
  /** By explanation: the latest closure that included it. */
  private readonly foundIn = new IntList();
  private closures = 0;
  private readonly scratch = new IntList();
  /** How many it has worked out so far, and how many it may. */
  explanationCount = 0;
  maxExplanations = MAX_EXPLANATIONS;

  constructor(
    readonly specification: Specification,
    /** Keeps what `mayBeTurnedAway` needs, which tells more histories apart. */
    private readonly marksNoEffect = false,
  ) {
    const each = (value: number): number[] => new Array<number>(specification.threads).fill(value);
    this.explanationIds = new WordTable(specification.threads + 1);
    this.intern(each(IDLE), [this.idOf(each(UNFINISHED), 0, UNFINISHED, specification.initial)]);
  }

  /**
   * The state after the events, or else `UNEXPLAINED` or `UNDECIDED`.
   * Throws a `UsageError` for a call that the specification refuses.
   */
  after(state: number, events: readonly HistoryEvent[]): number {
    for (let index = 0; index < events.length && state >= 0; index++) {
      const { thread, isReturn, id } = events[index];
      state = isReturn ? this.afterReturn(state, thread, id) : this.afterCall(state, thread, id);
    }
    return state;
  }

  /** Whether each explanation of the first state is one of the second's too. Both must have the same pending calls. */
  isAsStrictAs(first: number, second: number): boolean {
    const { stateIds, specification } = this;
    const { items } = stateIds.words;
    const [firstEnd, secondEnd] = [stateIds.startOf(first + 1), stateIds.startOf(second + 1)];
    let at = stateIds.startOf(first) + specification.threads;
    // Both lists are sorted.
    for (let other = stateIds.startOf(second) + specification.threads; at < firstEnd; at++, other++) {
      while (other < secondEnd && items[other] < items[at]) other++;
      if (other === secondEnd || items[other] !== items[at]) return false;
    }
    return true;
  }

  /** The state that the same history would have led to, had its threads had other names. */
  renamed(id: number, { list, call, result, state }: HistoryRenaming): number {
    const { calls, explanations } = this.states[id];
    const renameResult = (marked: number): number =>
      marked === UNFINISHED ? marked : (result(marked >> MARK_BITS) << MARK_BITS) | (marked & NO_EFFECT);
    return this.intern(
      list(calls.map((pending) => (pending === IDLE ? IDLE : call(pending)))),
      explanations.map((entry) => {
        const renamed = list(entry.map((word, at) => (at < calls.length ? renameResult(word) : state(word))));
        return this.idOf(renamed, 0, renamed[0], renamed[calls.length]);
      }),
    );
  }

  private afterCall(id: number, thread: number, call: number): number {
    const { calls, ids, next } = this.states[id];
    const event = 2 * (call * calls.length + thread);
    let after = next.get(event);
    if (after === undefined) {
      const pending = calls.with(thread, call);
      const closed = this.closure(pending, ids, 1 << thread);
      next.set(event, (after = closed ? this.intern(pending, closed) : UNDECIDED));
    }
    return after;
  }

  private afterReturn(id: number, thread: number, result: number): number {
    const { calls, explanations, next } = this.states[id];
    const event = 2 * (result * calls.length + thread) + 1;
    let after = next.get(event);
    if (after === undefined) {
      const left = explanations
        .filter((entry) => entry[thread] >> MARK_BITS === result)
        .map((entry) => this.idOf(entry, thread, UNFINISHED, entry[calls.length]));
      next.set(event, (after = left.length === 0 ? UNEXPLAINED : this.intern(calls.with(thread, IDLE), left)));
    }
    return after;
  }

  /** The threads whose call could return now. None if, on some explanation, the specification keeps them all waiting. */
  shouldReturn(id: number): number {
    const threads = this.mayReturn(id);
    return threads === 0 || this.mayAllWait(id) ? 0 : threads;
  }

  private mayAllWait(id: number): boolean {
    const known = this.states[id];
    const waits = (entry: Explanation, call: number, thread: number): boolean =>
      entry[thread] === UNFINISHED &&
      this.specification
        .advance(entry.at(-1)!, thread, call)
        .some(({ state, result }) => result === UNFINISHED && state === entry.at(-1));
    return (known.mayAllWait ??= known.explanations.some((entry) => {
      return known.calls.every((call, thread) => call === IDLE || waits(entry, call, thread));
    }));
  }

  /** The threads whose call, on some explanation, could return now. */
  mayReturn(id: number): number {
    const known = this.states[id];
    return (known.mayReturn ??= finishedIn(known.explanations));
  }

  /** The state of the specification, if the history leaves only one possible. */
  certainState(id: number): number | undefined {
    const { explanations } = this.states[id];
    return explanations.length === 1 ? explanations[0].at(-1) : undefined;
  }

  /** Whether, on every explanation, some call of these threads can finish with no help from the others' calls. */
  needsNoHelp(id: number, threads: number): boolean {
    const known = this.states[id];
    const own = known.calls.map((call, thread) => (threads & (1 << thread) ? call : IDLE));
    const answers = (known.needsNoHelp ??= new Map());
    if (!answers.has(threads))
      answers.set(
        threads,
        known.ids.every((start) => finishedIn(this.withIds(this.closure(own, [start], threads) ?? [])) & threads),
      );
    return answers.get(threads)!;
  }

  /** The threads whose call, on some explanation, takes effect without this thread's having done so. */
  mayPrecede(id: number, thread: number): number {
    return finishedIn(this.states[id].explanations.filter((entry) => entry[thread] === UNFINISHED));
  }

  /** Whether a pending call may have come by this result without changing the specification's state. */
  mayBeTurnedAway(id: number, thread: number, result: number): boolean {
    return this.states[id].explanations.some((entry) => entry[thread] === ((result << MARK_BITS) | NO_EFFECT));
  }

  /** The threads whose call of the same method, on some explanation, takes effect while this thread's stands at a `waitUntil`. */
  mayBeServedBefore(id: number, thread: number): number {
    const { specification } = this;
    const { calls, explanations } = this.states[id];
    const served = finishedIn(explanations.filter((entry) => specification.isWaiting(entry.at(-1)!, thread)));
    const methodOf = (other: number): string => specification.calls[calls[other]].method;
    return actorsIn(served).reduce(
      (mask, other) => (methodOf(other) === methodOf(thread) ? mask | (1 << other) : mask),
      0,
    );
  }

  /** Without the explanations in which some pending call has yet to begin. One is always left, as any call can begin. */
  withAllBegun(id: number): number {
    const known = this.states[id];
    const hasBegun = (entry: Explanation, call: number, thread: number): boolean =>
      call === IDLE || entry[thread] !== UNFINISHED || this.specification.isWaiting(entry.at(-1)!, thread);
    return (known.withAllBegun ??= this.intern(
      known.calls,
      known.ids.filter((_, at) => known.calls.every((call, thread) => hasBegun(known.explanations[at], call, thread))),
    ));
  }

  /** The results that a pending call could return now, and the messages of the waits that could hold it. */
  expectedOf(id: number, thread: number): { results: number[]; messages: string[] } {
    const { calls, explanations } = this.states[id];
    const finished = explanations.filter((entry) => entry[thread] !== UNFINISHED);
    const waits = explanations
      .filter((entry) => entry[thread] === UNFINISHED)
      .flatMap((entry) => this.specification.advance(entry.at(-1)!, thread, calls[thread]));
    return {
      results: [...new Set(finished.map((entry) => entry[thread] >> MARK_BITS))],
      // The later explanations are those in which more of the other calls have taken effect.
      messages: waits.flatMap(({ message }) => message ?? []).reverse(),
    };
  }

  private marked(result: number, hasNoEffect: boolean): number {
    return result === UNFINISHED
      ? UNFINISHED
      : (result << MARK_BITS) | (hasNoEffect && this.marksNoEffect ? NO_EFFECT : 0);
  }

  /**
   * Adds every way in which pending calls can take effect. `start` must have those already that begin with a call of any
   * thread but the `newcomers`. Null if there are too many.
   */
  private closure(calls: number[], start: number[], newcomers: number): number[] | null {
    const { explanations, foundIn, specification } = this;
    const closure = ++this.closures;
    const found = [...start];
    for (const id of start) foundIn.items[id] = closure;
    for (let at = 0; at < found.length; at++) {
      if (++this.explanationCount > this.maxExplanations) return null;
      const entry = explanations[found[at]];
      const before = entry[calls.length];
      for (let thread = 0; thread < calls.length; thread++) {
        if (calls[thread] === IDLE || entry[thread] !== UNFINISHED) continue;
        if (at < start.length && !(newcomers & (1 << thread))) continue;
        for (const { state, result } of specification.advance(before, thread, calls[thread])) {
          if (state === before && result === UNFINISHED) continue;
          const id = this.idOf(entry, thread, this.marked(result, state === before), state);
          if (foundIn.items[id] !== closure) found.push(id);
          foundIn.items[id] = closure;
        }
      }
    }
    return found;
  }

  /** The number of the explanation that is like `entry`, but for one thread's result and the specification's state. */
  private idOf(entry: Explanation, thread: number, result: number, state: number): number {
    const { threads } = this.specification;
    this.scratch.makeRoom(threads + 1);
    const { items } = this.scratch;
    for (let other = 0; other < threads; other++) items[other] = entry[other];
    items[thread] = result;
    items[threads] = state;
    const id = this.explanationIds.add(items, 0, threads + 1);
    if (id === this.explanations.length) {
      const added = entry.slice();
      added[thread] = result;
      added[threads] = state;
      this.explanations.push(added);
      this.foundIn.push(0);
    }
    return id;
  }

  private withIds(ids: number[]): Explanation[] {
    return ids.map((id) => this.explanations[id]);
  }

  private intern(calls: number[], ids: number[]): number {
    const size = calls.length + ids.length;
    this.scratch.makeRoom(size);
    const { items } = this.scratch;
    items.set(calls);
    items.set(ids, calls.length);
    if (ids.length > 1) items.subarray(calls.length, size).sort();
    const id = this.stateIds.add(items, 0, size);
    if (id === this.states.length) this.states.push({ calls, ids, explanations: this.withIds(ids), next: new Map() });
    return id;
  }
}
