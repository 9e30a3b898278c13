import { actorsIn } from "../machine/move.ts";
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
type Explanation = number[];

/** The call left the specification's state as it was. */
const NO_EFFECT = 1;
const MARK_BITS = 1;

interface MonitorState {
  /** Each thread's pending call. */
  calls: number[];
  explanations: Explanation[];
  next: Map<number, number>;
  mayAllWait?: boolean;
  mayReturn?: number;
  withAllBegun?: number;
  needsNoHelp?: Map<number, boolean>;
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
  private readonly ids = new Map<string, number>();
  /** How many it has worked out so far, and how many it may. */
  explanationCount = 0;
  maxExplanations = MAX_EXPLANATIONS;

  constructor(
    readonly specification: Specification,
    /** Keeps what `mayBeTurnedAway` needs, which tells more histories apart. */
    private readonly marksNoEffect = false,
  ) {
    const each = (value: number): number[] => new Array<number>(specification.threads).fill(value);
    this.intern(each(IDLE), [[...each(UNFINISHED), specification.initial]]);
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

  private afterCall(id: number, thread: number, call: number): number {
    const { calls, explanations, next } = this.states[id];
    const event = 2 * (call * calls.length + thread);
    let after = next.get(event);
    if (after === undefined) {
      const pending = calls.with(thread, call);
      const closed = this.closure(pending, explanations);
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
        .map((entry) => entry.with(thread, UNFINISHED));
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
        known.explanations.every((entry) => finishedIn(this.closure(own, [entry]) ?? []) & threads),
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
      known.explanations.filter((entry) => known.calls.every((call, thread) => hasBegun(entry, call, thread))),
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

  /** Adds every way in which pending calls can take effect. Null if there are too many. */
  private closure(calls: number[], start: Explanation[]): Explanation[] | null {
    const found = new Map(start.map((entry) => [entry.join(), entry]));
    for (const entry of found.values()) {
      if (++this.explanationCount > this.maxExplanations) return null;
      calls.forEach((call, thread) => {
        if (call === IDLE || entry[thread] !== UNFINISHED) return;
        for (const { state, result } of this.specification.advance(entry.at(-1)!, thread, call)) {
          const after = entry.with(thread, this.marked(result, state === entry.at(-1))).with(-1, state);
          found.set(after.join(), after);
        }
      });
    }
    return [...found.values()];
  }

  private intern(calls: number[], explanations: Explanation[]): number {
    const key = `${calls.join()}|${explanations
      .map((entry) => entry.join())
      .sort()
      .join(";")}`;
    const id = this.ids.get(key) ?? this.states.push({ calls, explanations, next: new Map() }) - 1;
    this.ids.set(key, id);
    return id;
  }
}
