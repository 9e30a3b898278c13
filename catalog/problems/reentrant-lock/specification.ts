import { threadId, waitUntil } from "interleave";

export default class ReentrantLock {
  #holder: number | null = null;
  #holds = 0;

  lock(): void {
    const me = threadId();
    waitUntil(
      () => this.#holder === null || this.#holder === me,
      () => `Thread ${me} got the lock while thread ${this.#holder} still held it`,
    );
    this.#holder = me;
    this.#holds++;
  }

  unlock(): void {
    if (--this.#holds === 0) this.#holder = null;
  }

  holdCount(): number {
    return this.#holder === threadId() ? this.#holds : 0;
  }
}
