import { threadId, waitUntil } from "interleave";

export default class ReadersWriterLock {
  #writer: number | null = null;
  #readers = 0;

  readLock(): void {
    const me = threadId();
    waitUntil(
      () => this.#writer === null,
      () => `Thread ${me} is reading while thread ${this.#writer} is writing`,
    );
    this.#readers++;
  }

  readUnlock(): void {
    this.#readers--;
  }

  writeLock(): void {
    const me = threadId();
    waitUntil(
      () => this.#writer === null && this.#readers === 0,
      () =>
        `Thread ${me} is writing while ${this.#writer === null ? "another thread is reading" : `thread ${this.#writer} is writing`}`,
    );
    this.#writer = me;
  }

  writeUnlock(): void {
    this.#writer = null;
  }
}
