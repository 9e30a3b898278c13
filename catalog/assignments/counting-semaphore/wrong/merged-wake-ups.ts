// fails: Every release counts
// why: Two releases that come before either waiter sleeps leave only one wake-up in the binary semaphore.
import { BinarySemaphore } from "interleave";

export default class CountingSemaphore {
  private readonly guard = new BinarySemaphore(true);
  private readonly wakeUp = new BinarySemaphore(false);

  /** Below zero, the count says how many threads wait. */
  constructor(private count: number) {}

  acquire(): void {
    this.guard.acquire();
    const mustWait = --this.count < 0;
    this.guard.release();
    if (mustWait) this.wakeUp.acquire();
  }

  release(): void {
    this.guard.acquire();
    if (++this.count <= 0) this.wakeUp.release();
    this.guard.release();
  }
}
