import { BinarySemaphore } from "interleave";

export default class CountingSemaphore {
  private readonly guard = new BinarySemaphore(true);
  private readonly wakeUp = new BinarySemaphore(false);

  /** Below zero, the count says how many threads wait. */
  constructor(private count: number) {}

  acquire(): void {
    this.guard.acquire();
    if (--this.count < 0) {
      this.guard.release();
      this.wakeUp.acquire();
    }
    this.guard.release();
  }

  release(): void {
    this.guard.acquire();
    // The woken thread inherits the guard.
    if (++this.count <= 0) this.wakeUp.release();
    else this.guard.release();
  }
}
