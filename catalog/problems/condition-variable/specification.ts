import { assert, randomInt, threadId, waitUntil } from "interleave";

export default class Monitor {
  #holder: number | null = null;
  /** Sorted, so that equal sets are one state. */
  #waiters: number[] = [];

  lock(): void {
    const me = threadId();
    waitUntil(
      () => this.#holder === null,
      () => `Threads ${Math.min(me, this.#holder!)} and ${Math.max(me, this.#holder!)} both hold the lock`,
    );
    this.#holder = me;
  }

  unlock(): void {
    this.#checkHolder();
    this.#holder = null;
  }

  wait(): void {
    const me = threadId();
    this.unlock();
    this.#waiters = [...this.#waiters, me].sort((a, b) => a - b);
    waitUntil(
      () => !this.#waiters.includes(me) && this.#holder === null,
      () =>
        this.#waiters.includes(me)
          ? `Thread ${me} returned from wait() without a signal of its own, sent after it began to wait`
          : `Thread ${me} returned from wait() while thread ${this.#holder} held the lock`,
    );
    this.#holder = me;
  }

  signal(): void {
    this.#checkHolder();
    if (this.#waiters.length > 0) this.#waiters.splice(randomInt(this.#waiters.length), 1);
  }

  signalAll(): void {
    this.#checkHolder();
    this.#waiters = [];
  }

  #checkHolder(): void {
    assert(this.#holder === threadId(), "the caller must hold the lock");
  }
}
