import { Abandoned } from "../runtime/fault.ts";
import { INITIAL_STATE, UNFINISHED, type Specification } from "./specification.ts";

/** The history so far cannot be explained. */
export const UNEXPLAINED = -1;
export const EMPTY_HISTORY = 0;

const IDLE = -1;
/** Bounds the memory and time of one monitor. */
const MAX_EXPLANATIONS = 1_000_000;

/** Each thread's result, where its call has already taken effect, and then the specification's state. */
type Explanation = number[];

interface Knowledge {
  /** Each thread's pending call. */
  calls: number[];
  explanations: Explanation[];
  next: Map<number, number>;
  mayAllWait?: boolean;
  mayReturn?: number;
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
  private readonly known: Knowledge[] = [];
  private readonly ids = new Map<string, number>();
  private explanationCount = 0;

  constructor(private readonly specification: Specification) {
    const each = (value: number): number[] => new Array<number>(specification.threads).fill(value);
    this.intern(each(IDLE), [[...each(UNFINISHED), INITIAL_STATE]]);
  }

  afterCall(id: number, thread: number, call: number): number {
    const { calls, explanations, next } = this.known[id];
    const event = 2 * (call * calls.length + thread);
    let after = next.get(event);
    if (after === undefined) {
      const pending = calls.with(thread, call);
      next.set(event, (after = this.intern(pending, this.closure(pending, explanations))));
    }
    return after;
  }

  afterReturn(id: number, thread: number, result: number): number {
    const { calls, explanations, next } = this.known[id];
    const event = 2 * (result * calls.length + thread) + 1;
    let after = next.get(event);
    if (after === undefined) {
      const left = explanations
        .filter((entry) => entry[thread] === result)
        .map((entry) => entry.with(thread, UNFINISHED));
      next.set(event, (after = left.length === 0 ? UNEXPLAINED : this.intern(calls.with(thread, IDLE), left)));
    }
    return after;
  }

  /** Whether, on some explanation, the specification itself keeps every pending call waiting. */
  mayAllWait(id: number): boolean {
    const knowledge = this.known[id];
    const waits = (entry: Explanation, call: number, thread: number): boolean =>
      entry[thread] === UNFINISHED &&
      this.specification
        .advance(entry.at(-1)!, thread, call)
        .some(({ state, result }) => result === UNFINISHED && state === entry.at(-1));
    return (knowledge.mayAllWait ??= knowledge.explanations.some((entry) => {
      return knowledge.calls.every((call, thread) => call === IDLE || waits(entry, call, thread));
    }));
  }

  /** The threads whose call, on some explanation, could return now. */
  mayReturn(id: number): number {
    const knowledge = this.known[id];
    return (knowledge.mayReturn ??= finishedIn(knowledge.explanations));
  }

  /** The threads whose call, on some explanation, takes effect without this thread's having done so. */
  mayPrecede(id: number, thread: number): number {
    return finishedIn(this.known[id].explanations.filter((entry) => entry[thread] === UNFINISHED));
  }

  /** Adds every way in which pending calls can take effect. */
  private closure(calls: number[], start: Explanation[]): Explanation[] {
    const found = new Map(start.map((entry) => [entry.join(), entry]));
    for (const entry of found.values()) {
      if (++this.explanationCount > MAX_EXPLANATIONS) throw new Abandoned();
      calls.forEach((call, thread) => {
        if (call === IDLE || entry[thread] !== UNFINISHED) return;
        for (const { state, result } of this.specification.advance(entry.at(-1)!, thread, call)) {
          const after = entry.with(thread, result).with(-1, state);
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
    const id = this.ids.get(key) ?? this.known.push({ calls, explanations, next: new Map() }) - 1;
    this.ids.set(key, id);
    return id;
  }
}
