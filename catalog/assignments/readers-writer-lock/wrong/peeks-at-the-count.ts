// fails: No data races
// why: A reader that leaves reads the count after it has given up the mutex.
import { Mutex } from "interleave";

export default class ReadersWriterLock {
  private readonly mutex = new Mutex(true);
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
    this.readers--;
    this.mutex.unlock();
    if (this.readers > 0) return;
    this.mutex.lock();
    this.changed.signalAll();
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
