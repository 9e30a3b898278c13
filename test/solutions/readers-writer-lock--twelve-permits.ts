// assignment: readers-writer-lock
// expect: full
// why: A writer takes all 12 permits, one for each thread that the statement allows.
import { Mutex, Semaphore } from "interleave";

export default class L {
  private readonly gate = new Mutex(true);
  private readonly permits = new Semaphore(12, true);
  readLock(): void {
    this.gate.lock();
    this.permits.acquire();
    this.gate.unlock();
  }
  readUnlock(): void {
    this.permits.release();
  }
  writeLock(): void {
    this.gate.lock();
    for (let i = 0; i < 12; i++) this.permits.acquire();
    this.gate.unlock();
  }
  writeUnlock(): void {
    for (let i = 12; i > 0; i--) this.permits.release();
  }
}
