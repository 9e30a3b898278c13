import { threadId, waitUntil } from "interleave";

/** Only the property `order` holds a solution to the priorities. Among equals, any thread may go first. */
export default class PriorityLock {
  #holder: number | null = null;
  /** The waiting threads' priorities, highest first. */
  #waiting: number[] = [];

  lock(priority: number): void {
    const me = threadId();
    this.#waiting = [...this.#waiting, priority].sort((a, b) => b - a);
    waitUntil(
      () => this.#holder === null && priority === this.#waiting[0],
      () =>
        this.#holder === null || priority !== this.#waiting[0]
          ? `Thread ${me} got the lock with priority ${priority} while a thread with priority ${this.#waiting[0]} was waiting`
          : `Threads ${Math.min(me, this.#holder)} and ${Math.max(me, this.#holder)} are both inside the lock`,
    );
    this.#waiting.shift();
    this.#holder = me;
  }

  unlock(): void {
    this.#holder = null;
  }
}
