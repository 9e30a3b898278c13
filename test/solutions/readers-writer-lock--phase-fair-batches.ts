// assignment: readers-writer-lock
// expect: full
// why: Phase-fair: a leaving writer admits all waiting readers through one door, which is then replaced.
import { Mutex, Semaphore } from "interleave";

class Batch {
  readonly door = new Semaphore(0);
  size = 0;
}

export default class ReadersWriterLock {
  private readonly guard = new Mutex(true);
  /** The first is writing, or is next after the readers inside. */
  private readonly writers: Semaphore[] = [];
  private batch = new Batch();
  private readers = 0;

  readLock(): void {
    this.guard.lock();
    const batch = this.writers.length > 0 ? this.batch : null;
    if (batch) batch.size++;
    else this.readers++;
    this.guard.unlock();
    batch?.door.acquire();
  }

  readUnlock(): void {
    this.guard.lock();
    if (--this.readers === 0) this.writers.at(0)?.release();
    this.guard.unlock();
  }

  writeLock(): void {
    this.guard.lock();
    const turn = new Semaphore(this.readers + this.writers.length === 0 ? 1 : 0);
    this.writers.push(turn);
    this.guard.unlock();
    turn.acquire();
  }

  writeUnlock(): void {
    this.guard.lock();
    this.writers.shift();
    const { door, size } = this.batch;
    this.batch = new Batch();
    this.readers = size;
    for (let admitted = 0; admitted < size; admitted++) door.release();
    if (size === 0) this.writers.at(0)?.release();
    this.guard.unlock();
  }
}
