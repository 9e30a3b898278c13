// fails: Writers do not starve
// why: Overlapping readers never let the count reach zero, so a writer waits for ever.
import { Mutex, Semaphore } from "interleave";

export default class ReadersWriterLock {
  private readonly guard = new Mutex(true);
  private readonly room = new Semaphore(1, true);
  private readers = 0;

  readLock(): void {
    this.guard.lock();
    if (++this.readers === 1) this.room.acquire();
    this.guard.unlock();
  }

  readUnlock(): void {
    this.guard.lock();
    if (--this.readers === 0) this.room.release();
    this.guard.unlock();
  }

  writeLock(): void {
    this.room.acquire();
  }

  writeUnlock(): void {
    this.room.release();
  }
}
