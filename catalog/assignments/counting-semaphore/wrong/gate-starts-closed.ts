// fails: One thread acquires and releases
// why: The gate starts closed even when there are permits.
import { BinarySemaphore } from "interleave";

export default class CountingSemaphore {
  private readonly guard = new BinarySemaphore(true);
  /** Open only while there is a permit. */
  private readonly gate: BinarySemaphore;

  constructor(private permits: number) {
    this.gate = new BinarySemaphore(false);
  }

  acquire(): void {
    this.gate.acquire();
    this.guard.acquire();
    if (--this.permits > 0) this.gate.release();
    this.guard.release();
  }

  release(): void {
    this.guard.acquire();
    if (++this.permits === 1) this.gate.release();
    this.guard.release();
  }
}
