import { Semaphore } from "interleave";

export default class Monitor {
  private readonly entry = new Semaphore(1);

  lock(): void {
    // Wait until the lock is free, and take it.
  }

  unlock(): void {
    // Let another thread have it.
  }

  wait(): void {
    // Give up the lock, sleep until signalled, and take the lock again.
  }

  signal(): void {
    // Wake one waiter, if there is one.
  }

  signalAll(): void {
    // Wake every waiter.
  }
}
