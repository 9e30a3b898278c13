import type { IntList } from "../support/int-list.ts";
import type { HistoryEvent } from "./history.ts";
import { UNFINISHED, type Specification } from "./specification.ts";

/** An event as one word holds its thread, then this bit, then the id of its call or result. */
const RETURN = 16;
const ID_SHIFT = 5;

export const startWord = (thread: number, call: number): number => (call << ID_SHIFT) | thread;
export const returnWord = (thread: number, result: number): number => (result << ID_SHIFT) | RETURN | thread;

export function eventOfWord(word: number): HistoryEvent {
  return { thread: word & (RETURN - 1), isReturn: (word & RETURN) !== 0, id: word >> ID_SHIFT };
}

/** It takes one try for each call that is placed, rightly or not. So this also bounds the recursion. */
const MAX_TRIES = 500;
/** In place of an event's index: later than all. */
const NEVER = 2 ** 30 - 1;

/**
 * Wing and Gong's plain backtracking, which allocates nothing and remembers nothing. It explains most short histories
 * several times sooner than `isLinearizable`. It soon gives up on the rest, so a failure says nothing about a history.
 */
export class QuickLinearizer {
  private events: Int32Array = new Int32Array(0);
  /** By a call's start: its return, and the start of its thread's next call. */
  private readonly ends = new Int32Array(2 * MAX_TRIES);
  private readonly successors = new Int32Array(2 * MAX_TRIES);
  /** By thread: the start and the return of its first call that has not taken effect. */
  private readonly nextStart = new Int32Array(RETURN);
  private readonly nextEnd = new Int32Array(RETURN);
  private threads = 0;
  private triesLeft = 0;

  constructor(private readonly specification: Specification) {}

  findsOrder({ items, length }: IntList): boolean {
    const { ends, successors, nextStart, nextEnd } = this;
    if (length > ends.length) return false;
    nextStart.fill(NEVER);
    nextEnd.fill(NEVER);
    this.threads = 0;
    for (let index = length - 1; index >= 0; index--) {
      const thread = items[index] & (RETURN - 1);
      this.threads = Math.max(this.threads, thread + 1);
      if (items[index] & RETURN) nextEnd[thread] = index;
      else {
        ends[index] = nextEnd[thread];
        successors[index] = nextStart[thread];
        nextStart[thread] = index;
      }
    }
    this.events = items;
    this.triesLeft = MAX_TRIES;
    return this.placesRest(this.specification.initial);
  }

  /** The call that returns first is tried first, and then those that start before that return. */
  private placesRest(state: number): boolean {
    const { nextStart, nextEnd, threads } = this;
    let first = 0;
    for (let thread = 1; thread < threads; thread++) if (nextEnd[thread] < nextEnd[first]) first = thread;
    const deadline = nextEnd[first];
    if (deadline === NEVER) return true;
    if (this.triesLeft-- <= 0) return false;
    if (this.placesNext(first, state)) return true;
    for (let thread = 0; thread < threads && this.triesLeft > 0; thread++)
      if (thread !== first && nextStart[thread] < deadline && this.placesNext(thread, state)) return true;
    return false;
  }

  /** Whether the rest can be placed if the thread's call now takes effect, wholly or up to a wait. */
  private placesNext(thread: number, state: number): boolean {
    const { events, nextStart, nextEnd } = this;
    const start = nextStart[thread];
    const end = nextEnd[thread];
    for (const { state: after, result } of this.specification.advance(state, thread, events[start] >> ID_SHIFT)) {
      if (result === UNFINISHED) {
        if (after !== state && this.placesRest(after)) return true;
      } else if (end === NEVER ? after !== state : result === events[end] >> ID_SHIFT) {
        const successor = (nextStart[thread] = this.successors[start]);
        nextEnd[thread] = successor === NEVER ? NEVER : this.ends[successor];
        if (this.placesRest(after)) return true;
        nextStart[thread] = start;
        nextEnd[thread] = end;
      }
    }
    return false;
  }
}
