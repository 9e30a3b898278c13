import { threadId, waitUntil } from "interleave";

export default class Lock {
  #holder: number | null = null;

  lock(): void {
    const me = threadId();
    waitUntil(
      () => this.#holder === null,
      () => `Threads ${Math.min(me, this.#holder!)} and ${Math.max(me, this.#holder!)} are both inside the lock`,
    );
    this.#holder = me;
  }

  unlock(): void {
    this.#holder = null;
  }
}
