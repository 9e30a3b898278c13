import { randomInt, threadId, waitUntil } from "interleave";

/** Unlike `rw-lock`, this lets a reader stay out for a waiting writer, even if those inside never leave. */
export default class ReadersWriterLock {
  #writer: number | null = null;
  #readers = 0;
  #waitingWriters = 0;

  readLock(): void {
    const me = threadId();
    const givesWay = randomInt(2) === 1;
    waitUntil(
      () => this.#writer === null && !(givesWay && this.#waitingWriters > 0),
      () => `Thread ${me} is reading while thread ${this.#writer} is writing`,
    );
    this.#readers++;
  }

  readUnlock(): void {
    this.#readers--;
  }

  writeLock(): void {
    const me = threadId();
    this.#waitingWriters++;
    waitUntil(
      () => this.#writer === null && this.#readers === 0,
      () =>
        `Thread ${me} is writing while ${this.#writer === null ? "another thread is reading" : `thread ${this.#writer} is writing`}`,
    );
    this.#waitingWriters--;
    this.#writer = me;
  }

  writeUnlock(): void {
    this.#writer = null;
  }
}
