// fails: No data races
// why: acquire() reads the count after it has given up the guard.
import { BinarySemaphore } from "interleave";

export default class CountingSemaphore {
  private readonly guard = new BinarySemaphore(true);
  private readonly gate: BinarySemaphore;

  constructor(private permits: number) {
    this.gate = new BinarySemaphore(permits > 0);
  }

  acquire(): void {
    this.guard.acquire();
    while (this.permits === 0) {
      this.guard.release();
      this.gate.acquire();
      this.guard.acquire();
    }
    this.permits--;
    this.guard.release();
    if (this.permits > 0) this.gate.release();
  }

  release(): void {
    this.guard.acquire();
    if (++this.permits === 1) this.gate.release();
    this.guard.release();
  }
}
