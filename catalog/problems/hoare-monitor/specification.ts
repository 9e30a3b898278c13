import { assert, randomInt, threadId, waitUntil } from "interleave";

/** Signal and urgent wait. A signal may choose any waiter, and the signallers may come back in any order. */
export default class HoareMonitor {
  #inside: number | null = null;
  /** By condition. These lists and `#urgent` are sorted, so that equal sets are one state. */
  readonly #waiters: number[][];
  readonly #urgent: number[] = [];

  constructor(conditions: number) {
    this.#waiters = Array.from({ length: conditions }, () => []);
  }

  enter(): void {
    const me = threadId();
    waitUntil(
      () => this.#inside === null,
      () => `Thread ${me} entered while the monitor belonged to thread ${this.#inside}`,
    );
    this.#inside = me;
  }

  leave(): void {
    this.#checkInside();
    this.#inside = takeAny(this.#urgent);
  }

  wait(condition: number): void {
    const me = threadId();
    this.leave();
    add(this.#waiters[condition], me);
    waitUntil(
      () => this.#inside === me,
      `Thread ${me} returned from wait(${condition}) although no signal had handed it the monitor`,
    );
  }

  signal(condition: number): void {
    const me = threadId();
    this.#checkInside();
    if (this.#waiters[condition].length === 0) return;
    this.#inside = takeAny(this.#waiters[condition]);
    add(this.#urgent, me);
    waitUntil(
      () => this.#inside === me,
      () => `Thread ${me} returned from signal(${condition}) while the monitor belonged to thread ${this.#inside}`,
    );
  }

  #checkInside(): void {
    assert(this.#inside === threadId(), "the caller must be inside the monitor");
  }
}

function add(threads: number[], thread: number): void {
  threads.push(thread);
  threads.sort((a, b) => a - b);
}

function takeAny(threads: number[]): number | null {
  return threads.length === 0 ? null : threads.splice(randomInt(threads.length), 1)[0];
}
