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

/** Placing a call, rightly or not, is one try. A history gets this many, and a few more for each event. */
const TRIES = 400;
const TRIES_PER_EVENT = 2;
/** So that the recursion stays shallow, the order is taken as settled whenever it has grown by this many calls. */
const STRETCH = 500;
/** A slot for a recent transition: the state before, the call's start as a word, the state after and the result. */
const [BEFORE, START, AFTER, RESULT, SLOT_WIDTH] = [0, 1, 2, 3, 4];
const SLOT_BITS = 11;
/** In place of an event's index: later than all. */
const NEVER = 2 ** 30 - 1;

/**
 * Wing and Gong's plain backtracking, which does not note the orders that it has tried. It explains most histories several
 * times sooner than `isLinearizable`. It soon gives up on the rest, so a failure says nothing about a history.
 */
export class QuickLinearizer {
  private events: Int32Array = new Int32Array(0);
  /** By a call's start: its return, and the start of its thread's next call. */
  private ends = new Int32Array(0);
  private successors = new Int32Array(0);
  /** By thread: the start and the return of its first call that has not taken effect. */
  private readonly nextStart = new Int32Array(RETURN);
  private readonly nextEnd = new Int32Array(RETURN);
  /** Transitions with one outcome, by hash. The specification keeps them too, but scattered through memory. */
  private readonly recent = new Int32Array(SLOT_WIDTH << SLOT_BITS).fill(-1);
  private threads = 0;
  private triesLeft = 0;
  /** The specification's state after the calls that are settled, or null once all that return are. */
  private settled: number | null = null;

  constructor(private readonly specification: Specification) {}

  findsOrder(events: IntList): boolean {
    this.link(events);
    this.triesLeft = TRIES + TRIES_PER_EVENT * events.length;
    this.settled = this.specification.initial;
    while (this.settled !== null) if (!this.placesMore(this.settled, STRETCH)) return false;
    return true;
  }

  private link({ items, length }: IntList): void {
    if (this.ends.length < length) [this.ends, this.successors] = [items.slice(), items.slice()];
    const { ends, successors, nextStart, nextEnd } = this;
    for (let thread = 0; thread < RETURN; thread++) nextStart[thread] = nextEnd[thread] = NEVER;
    let everyThread = 0;
    for (let index = length - 1; index >= 0; index--) {
      const thread = items[index] & (RETURN - 1);
      everyThread |= 1 << thread;
      if (items[index] & RETURN) nextEnd[thread] = index;
      else {
        ends[index] = nextEnd[thread];
        successors[index] = nextStart[thread];
        nextStart[thread] = index;
      }
    }
    this.threads = 32 - Math.clz32(everyThread);
    this.events = items;
  }

  /** The call that returns first is tried first, and then those that start before that return. */
  private placesMore(state: number, count: number): boolean {
    const { nextStart, nextEnd, threads } = this;
    let first = 0;
    for (let thread = 1; thread < threads; thread++) if (nextEnd[thread] < nextEnd[first]) first = thread;
    const deadline = nextEnd[first];
    if (deadline === NEVER || count === 0) {
      this.settled = deadline === NEVER ? null : state;
      return true;
    }
    if (this.triesLeft-- <= 0) return false;
    if (this.placesNext(first, state, count)) return true;
    for (let thread = 0; thread < threads && this.triesLeft > 0; thread++)
      if (thread !== first && nextStart[thread] < deadline && this.placesNext(thread, state, count)) return true;
    return false;
  }

  /** The same, if the thread's call takes effect first, wholly or up to a wait. */
  private placesNext(thread: number, state: number, count: number): boolean {
    const word = this.events[this.nextStart[thread]];
    const { recent } = this;
    const at = SLOT_WIDTH * (Math.imul(Math.imul(state, 0x9e3779b1) ^ word, 0x85ebca6b) >>> (32 - SLOT_BITS));
    if (recent[at + BEFORE] === state && recent[at + START] === word)
      return this.follows(thread, state, recent[at + AFTER], recent[at + RESULT], count);
    const outcomes = this.specification.advance(state, thread, word >> ID_SHIFT);
    if (outcomes.length === 1) {
      recent[at + BEFORE] = state;
      recent[at + START] = word;
      recent[at + AFTER] = outcomes[0].state;
      recent[at + RESULT] = outcomes[0].result;
    }
    for (const outcome of outcomes) if (this.follows(thread, state, outcome.state, outcome.result, count)) return true;
    return false;
  }

  /** The same, for one outcome of that call. */
  private follows(thread: number, before: number, after: number, result: number, count: number): boolean {
    if (result === UNFINISHED) return after !== before && this.placesMore(after, count - 1);
    const { nextStart, nextEnd } = this;
    const start = nextStart[thread];
    const end = nextEnd[thread];
    if (end === NEVER ? after === before : result !== this.events[end] >> ID_SHIFT) return false;
    const successor = (nextStart[thread] = this.successors[start]);
    nextEnd[thread] = successor === NEVER ? NEVER : this.ends[successor];
    if (this.placesMore(after, count - 1)) return true;
    nextStart[thread] = start;
    nextEnd[thread] = end;
    return false;
  }
}
