import { Mutex } from "interleave";

// Readers and writers take turns. A writer that leaves lets in every reader that waits, even those that came after the
// next writer. Writers line up at a lock of their own.
export default class ReadersWriterLock {
  private readonly writers = new Mutex(true);
  private readonly mutex = new Mutex(true);
  private readonly written = this.mutex.newCondition();
  private readonly emptied = this.mutex.newCondition();
  private hasWriter = false;
  private readers = 0;
  private waitingReaders = 0;
  /** It flips as each writer leaves. The next cannot leave before the readers that this one let in have. */
  private phase = false;

  readLock(): void {
    this.mutex.lock();
    if (this.hasWriter) {
      this.waitingReaders++;
      for (const phase = this.phase; this.phase === phase;) this.written.wait();
    } else this.readers++;
    this.mutex.unlock();
  }

  readUnlock(): void {
    this.mutex.lock();
    if (--this.readers === 0) this.emptied.signal();
    this.mutex.unlock();
  }

  writeLock(): void {
    this.writers.lock();
    this.mutex.lock();
    this.hasWriter = true;
    while (this.readers > 0) this.emptied.wait();
    this.mutex.unlock();
  }

  writeUnlock(): void {
    this.mutex.lock();
    this.hasWriter = false;
    this.readers = this.waitingReaders;
    this.waitingReaders = 0;
    this.phase = !this.phase;
    this.written.signalAll();
    this.mutex.unlock();
    this.writers.unlock();
  }
}
