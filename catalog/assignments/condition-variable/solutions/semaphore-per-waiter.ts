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
    this.waiters.push(wakeUp);
    this.unlock();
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
