// fails: No deadlock or lost wake-up
// why: The last reader wakes one thread, which may be a reader that must go on waiting for the sleeping writer.
import { Mutex } from "interleave";

export default class ReadersWriterLock {
  private readonly mutex = new Mutex();
  private readonly changed = this.mutex.newCondition();
  private readers = 0;
  private writers = 0;
  private writing = false;

  readLock(): void {
    this.mutex.lock();
    while (this.writers > 0) this.changed.wait();
    this.readers++;
    this.mutex.unlock();
  }

  readUnlock(): void {
    this.mutex.lock();
    if (--this.readers === 0) this.changed.signal();
    this.mutex.unlock();
  }

  writeLock(): void {
    this.mutex.lock();
    this.writers++;
    while (this.writing || this.readers > 0) this.changed.wait();
    this.writing = true;
    this.mutex.unlock();
  }

  writeUnlock(): void {
    this.mutex.lock();
    this.writing = false;
    this.writers--;
    this.changed.signalAll();
    this.mutex.unlock();
  }
}
