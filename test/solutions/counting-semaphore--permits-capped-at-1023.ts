// assignment: counting-semaphore
// expect: less
// why: After 1,024 calls of release() only 1,023 calls of acquire() return.
import { BinarySemaphore } from "interleave";

export default class CountingSemaphore {
  private readonly guard = new BinarySemaphore(true);
  private readonly gate: BinarySemaphore;

  constructor(private permits: number) {
    this.gate = new BinarySemaphore(permits > 0);
  }

  acquire(): void {
    this.gate.acquire();
    this.guard.acquire();
    if (--this.permits > 0) this.gate.release();
    this.guard.release();
  }

  release(): void {
    this.guard.acquire();
    if (this.permits < 2 ** 10 - 1) this.permits++;
    if (this.permits === 1) this.gate.release();
    this.guard.release();
  }
}
