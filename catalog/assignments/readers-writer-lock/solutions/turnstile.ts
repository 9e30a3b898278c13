import { Mutex, Semaphore } from "interleave";

export default class ReadersWriterLock {
  /** A waiting writer holds this, so that new readers line up behind it. */
  private readonly turnstile = new Mutex(true);
  private readonly guard = new Mutex(true);
  private readonly room = new Semaphore(1, true);
  private readers = 0;

  readLock(): void {
    this.turnstile.lock();
    this.guard.lock();
    if (++this.readers === 1) this.room.acquire();
    this.guard.unlock();
    this.turnstile.unlock();
  }

  readUnlock(): void {
    this.guard.lock();
    if (--this.readers === 0) this.room.release();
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
