// fails: wait() needs a signal and the lock
// why: All waiters share one semaphore, so a thread that waits later can take the permit meant for an earlier one.
import { Semaphore } from "interleave";

export default class Monitor {
  private readonly entry = new Semaphore(1);
  private readonly wakeUp = new Semaphore(0);
  private waiters = 0;

  lock(): void {
    this.entry.acquire();
  }

  unlock(): void {
    this.entry.release();
  }

  wait(): void {
    this.waiters++;
    this.unlock();
    this.wakeUp.acquire();
    this.lock();
  }

  signal(): void {
    if (this.waiters === 0) return;
    this.waiters--;
    this.wakeUp.release();
  }

  signalAll(): void {
    while (this.waiters > 0) this.signal();
  }
}
