// fails: signal() wakes a waiter
// why: A signal that comes between giving up the lock and joining the queue is lost.
import { Semaphore } from "interleave";

export default class Monitor {
  private readonly entry = new Semaphore(1);
  private readonly waiters: Semaphore[] = [];

  lock(): void {
    this.entry.acquire();
  }

  unlock(): void {
    this.entry.release();
  }

  wait(): void {
    const wakeUp = new Semaphore(0);
    this.unlock();
    this.waiters.push(wakeUp);
    wakeUp.acquire();
    this.lock();
  }

  signal(): void {
    this.waiters.shift()?.release();
  }

  signalAll(): void {
    while (this.waiters.length > 0) this.signal();
  }
}
