// fails: Readers share
// why: Two readers cannot hold the lock together.
import { Mutex } from "interleave";

export default class ReadersWriterLock {
  private readonly mutex = new Mutex(true);

  readLock(): void {
    this.mutex.lock();
  }

  readUnlock(): void {
    this.mutex.unlock();
  }

  writeLock(): void {
    this.mutex.lock();
  }

  writeUnlock(): void {
    this.mutex.unlock();
  }
}
