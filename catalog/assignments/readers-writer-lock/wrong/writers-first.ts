// fails: Readers do not starve
// why: Two writers can take turns so that one is always waiting, and a reader never gets in.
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
