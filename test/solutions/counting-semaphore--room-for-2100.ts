// assignment: counting-semaphore
// expect: full
// why: Refuses to hold more than the 2,100 permits that the statement promises.
import { BinarySemaphore } from "interleave";

const MAX_PERMITS = 2100;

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
    if (this.permits === MAX_PERMITS) throw new RangeError("too many permits");
    if (++this.permits === 1) this.gate.release();
    this.guard.release();
  }
}
