import { MAX_UNSEEN_RETURNS } from "../program/limits.ts";
import { UNDECIDED, UNEXPLAINED } from "./monitor.ts";
import { UNFINISHED, type Specification } from "./specification.ts";

/** Bounds the memory and time of one monitor. */
const MAX_EXPLANATIONS = 500_000;

/** For each thread, a number of its calls, counted from the oldest that the state still has. */
type Cut = readonly number[];

interface KeptCall {
  call: number;
  result: number;
  /** The calls that happen before it. */
  after: Cut;
}

/** The start of a linearization: the calls that are in it, the results of the pending ones among them, and where it leads. */
interface Explanation {
  done: Cut;
  results: readonly number[];
  state: number;
}

interface History {
  /** By thread. Only the last can be pending. */
  calls: KeptCall[][];
  /** By thread: how many calls it has yet to start, and what happens before all of those. */
  left: readonly number[];
  floors: readonly Cut[];
  explanations: Explanation[];
  /** Some call was taken to precede others only because it was long ago. */
  hasForgotten: boolean;
}

/**
 * Like `Monitor`, where a call precedes another only if its return happens before the other's start. A later call may then
 * take effect before one that has returned, so a call is kept, with each explanation that leaves it out, until none can.
 */
export class CausalMonitor {
  private readonly histories: History[] = [];
  private readonly ids = new Map<string, number>();
  private readonly transitions = new Map<string, number>();
  private readonly returnable: number[] = [];
  private explanationCount = 0;

  /** `callCounts` are by thread, and infinite in a scenario that runs for ever. */
  constructor(
    readonly specification: Specification,
    callCounts: readonly number[],
  ) {
    const none = callCounts.map(() => 0);
    const start = { done: none, results: callCounts.map(() => UNFINISHED), state: specification.initial };
    const floors = callCounts.map(() => none);
    this.intern({
      calls: callCounts.map(() => []),
      left: callCounts,
      floors,
      explanations: [start],
      hasForgotten: false,
    });
  }

  get isSpent(): boolean {
    return this.explanationCount > MAX_EXPLANATIONS;
  }

  /** `unseen` is by thread: how many of its latest returns do not happen before this call. Gives a state, or `UNDECIDED`. */
  afterCall(id: number, thread: number, call: number, unseen: readonly number[]): number {
    return this.remembered(`${id} ${thread} ${call} ${unseen.join()}`, () => {
      const history = this.histories[id];
      const after = returnedIn(history).map((count, other) =>
        Math.max(count - unseen[other], history.floors[thread][other]),
      );
      const calls = history.calls.with(thread, [...history.calls[thread], { call, result: UNFINISHED, after }]);
      const explanations = this.closure(calls, history.explanations);
      if (!explanations) return UNDECIDED;
      const left = history.left.with(thread, history.left[thread] - 1);
      return this.intern({ ...history, calls, explanations, left, floors: history.floors.with(thread, after) });
    });
  }

  /** Gives a state, `UNEXPLAINED` or `UNDECIDED`. */
  afterReturn(id: number, thread: number, result: number): number {
    return this.remembered(`${id} ${thread} ${result}`, () => {
      const before = this.histories[id];
      const own = before.calls[thread];
      const history = {
        ...before,
        calls: before.calls.with(thread, own.with(-1, { ...own.at(-1)!, result })),
        explanations: before.explanations
          .filter(({ results }) => results[thread] === UNFINISHED || results[thread] === result)
          .map((explanation) => ({ ...explanation, results: explanation.results.with(thread, UNFINISHED) })),
      };
      if (wholeOnesIn(history).length === 0) return history.hasForgotten ? UNDECIDED : UNEXPLAINED;
      const forgotten = history.left[thread] === Infinity ? own.length - MAX_UNSEEN_RETURNS : 0;
      const floors = history.floors.map((floor, other) =>
        floor.with(thread, other === thread ? own.length : Math.max(floor[thread], forgotten)),
      );
      return this.intern({ ...history, floors, hasForgotten: history.hasForgotten || forgotten > 0 });
    });
  }

  /** The threads whose call could return now. None if, on some explanation, the specification keeps them all waiting. */
  shouldReturn(id: number): number {
    if (this.returnable[id] !== undefined) return this.returnable[id];
    const history = this.histories[id];
    const pending = history.calls.flatMap((own, thread) => (own.at(-1)?.result === UNFINISHED ? [thread] : []));
    const waits = ({ results, state }: Explanation, thread: number): boolean =>
      results[thread] === UNFINISHED &&
      this.specification
        .advance(state, thread, history.calls[thread].at(-1)!.call)
        .some((outcome) => outcome.result === UNFINISHED && outcome.state === state);
    const whole = wholeOnesIn(history);
    const mayAllWait = whole.some((explanation) => pending.every((thread) => waits(explanation, thread)));
    const finishing = pending.filter((thread) => whole.some(({ results }) => results[thread] !== UNFINISHED));
    return (this.returnable[id] = mayAllWait ? 0 : finishing.reduce((mask, thread) => mask | (1 << thread), 0));
  }

  private remembered(event: string, follow: () => number): number {
    return this.transitions.get(event) ?? this.transitions.set(event, follow()).get(event)!;
  }

  /** Adds every way in which further calls can take effect. Null if there are too many. */
  private closure(calls: KeptCall[][], start: Explanation[]): Explanation[] | null {
    const found = new Map(start.map((explanation) => [keyOf(explanation), explanation]));
    for (const explanation of found.values()) {
      if (++this.explanationCount > MAX_EXPLANATIONS) return null;
      const { done, results } = explanation;
      for (const [thread, own] of calls.entries()) {
        const next = own[done[thread]];
        if (!next || !includes(done, next.after)) continue;
        for (const { state, result } of this.specification.advance(explanation.state, thread, next.call)) {
          if (result !== UNFINISHED && next.result !== UNFINISHED && result !== next.result) continue;
          const longer = {
            done: result === UNFINISHED ? done : done.with(thread, done[thread] + 1),
            results: next.result === UNFINISHED ? results.with(thread, result) : results,
            state,
          };
          if (!found.has(keyOf(longer))) found.set(keyOf(longer), longer);
        }
      }
    }
    return [...found.values()];
  }

  private intern(whole: History): number {
    const history = withoutThePast(whole);
    const { calls, left, floors, explanations, hasForgotten } = history;
    const key = JSON.stringify([calls, left, floors, hasForgotten, [...new Set(explanations.map(keyOf))].sort()]);
    return this.ids.get(key) ?? this.ids.set(key, this.histories.push(history) - 1).get(key)!;
  }
}

function keyOf({ done, results, state }: Explanation): string {
  return `${done.join()} ${results.join()} ${state}`;
}

function includes(cut: Cut, other: Cut): boolean {
  return cut.every((count, thread) => count >= other[thread]);
}

function returnedIn({ calls }: History): Cut {
  return calls.map((own) => own.length - Number(own.at(-1)?.result === UNFINISHED));
}

/** Those that have every call that has returned. */
function wholeOnesIn(history: History): Explanation[] {
  const returned = returnedIn(history);
  return history.explanations.filter(({ done }) => includes(done, returned));
}

/** Keeps the explanations that are whole or that a future call could extend, and the calls that one of those leaves out. */
function withoutThePast(history: History): History {
  const { calls, left, floors } = history;
  const returned = returnedIn(history);
  const cuts = [returned, ...floors.filter((_, thread) => left[thread] > 0)];
  const kept = history.explanations.filter(({ done }) => cuts.some((cut) => includes(done, cut)));
  const past = returned.map((count, thread) => kept.reduce((least, { done }) => Math.min(least, done[thread]), count));
  const shifted = (cut: Cut): Cut => cut.map((count, thread) => Math.max(count - past[thread], 0));
  return {
    ...history,
    calls: calls.map((own, thread) => own.slice(past[thread]).map((call) => ({ ...call, after: shifted(call.after) }))),
    floors: floors.map((floor, thread) => (left[thread] > 0 ? shifted(floor) : floor.map(() => 0))),
    explanations: kept.map((explanation) => ({ ...explanation, done: shifted(explanation.done) })),
  };
}
