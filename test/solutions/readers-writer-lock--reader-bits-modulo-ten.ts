// assignment: readers-writer-lock
// expect: less
// why: Readers are noted in ten bits, so threads 0 and 10 share one.
import { Mutex, Semaphore, threadId } from "interleave";

export default class ReadersWriterLock {
  /** A waiting writer holds this, so that new readers line up behind it. */
  private readonly turnstile = new Mutex(true);
  private readonly guard = new Mutex(true);
  private readonly room = new Semaphore(1, true);
  private readers = 0;

  readLock(): void {
    this.turnstile.lock();
    this.guard.lock();
    if (this.readers === 0) this.room.acquire();
    this.readers |= 1 << threadId() % 10;
    this.guard.unlock();
    this.turnstile.unlock();
  }

  readUnlock(): void {
    this.guard.lock();
    const before = this.readers;
    this.readers &= ~(1 << threadId() % 10);
    if (before !== 0 && this.readers === 0) this.room.release();
    this.guard.unlock();
  }

  writeLock(): void {
    this.turnstile.lock();
    this.room.acquire();
    this.turnstile.unlock();
  }

  writeUnlock(): void {
    this.room.release();
  }
}
