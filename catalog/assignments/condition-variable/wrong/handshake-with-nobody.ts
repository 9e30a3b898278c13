// fails: One thread locks and signals
// why: signal() waits for an answer even when no thread is waiting.
import { Semaphore } from "interleave";

export default class Monitor {
  private readonly entry = new Semaphore(1);
  private readonly wakeUp = new Semaphore(0);
  private readonly awake = new Semaphore(0);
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
    this.awake.release();
    this.lock();
  }

  signal(): void {
    if (this.waiters > 0) {
      this.waiters--;
      this.wakeUp.release();
    }
    this.awake.acquire();
  }

  signalAll(): void {
    while (this.waiters > 0) this.signal();
  }
}
