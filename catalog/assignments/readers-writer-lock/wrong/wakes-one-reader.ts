// fails: Readers that waited share too
// why: A writer that leaves wakes only one reader, and the others sleep until that one has left.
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
    if (this.writers > 0) this.changed.signalAll();
    else this.changed.signal();
    this.mutex.unlock();
  }
}
