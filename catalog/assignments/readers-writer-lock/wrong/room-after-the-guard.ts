// fails: A writer is alone
// why: While the first reader waits for a writer to leave, a second sees that it is not the first and walks in.
import { Mutex, Semaphore } from "interleave";

export default class ReadersWriterLock {
  private readonly guard = new Mutex(true);
  private readonly room = new Semaphore(1, true);
  private readers = 0;

  readLock(): void {
    this.guard.lock();
    const isFirst = ++this.readers === 1;
    this.guard.unlock();
    if (isFirst) this.room.acquire();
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
