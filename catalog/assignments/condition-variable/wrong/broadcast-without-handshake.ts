// fails: A signal is for those already waiting
// why: signalAll() does not wait for the waiters to wake, so one that waits again can take a permit meant for another.
import { Semaphore } from "interleave";

export default class Monitor {
  private readonly entry = new Semaphore(1);
  private readonly wakeUp = new Semaphore(0);
  private readonly awake = new Semaphore(0);
  private waiters = 0;
  private isSignalling = false;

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
    if (this.isSignalling) this.awake.release();
    this.lock();
  }

  signal(): void {
    if (this.waiters === 0) return;
    this.waiters--;
    this.isSignalling = true;
    this.wakeUp.release();
    this.awake.acquire();
    this.isSignalling = false;
  }

  signalAll(): void {
    for (; this.waiters > 0; this.waiters--) this.wakeUp.release();
  }
}
