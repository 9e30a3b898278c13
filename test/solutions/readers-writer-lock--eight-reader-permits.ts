// assignment: readers-writer-lock
// expect: less
// why: There are eight permits, so a ninth reader waits for as long as eight others stay, with no writer in sight.
import { Mutex, Semaphore } from "interleave";

const MAX_READERS = 8;

export default class ReadersWriterLock {
  private readonly turnstile = new Mutex(true);
  private readonly permits = new Semaphore(MAX_READERS, true);

  readLock(): void {
    this.turnstile.lock();
    this.permits.acquire();
    this.turnstile.unlock();
  }

  readUnlock(): void {
    this.permits.release();
  }

  writeLock(): void {
    this.turnstile.lock();
    for (let i = 0; i < MAX_READERS; i++) this.permits.acquire();
  }

  writeUnlock(): void {
    for (let i = 0; i < MAX_READERS; i++) this.permits.release();
    this.turnstile.unlock();
  }
}
