// fails: Waiting threads sleep
// why: A thread that finds no permit keeps taking the guard to look again.
import { BinarySemaphore } from "interleave";

export default class CountingSemaphore {
  private readonly guard = new BinarySemaphore(true, true);

  constructor(private permits: number) {}

  acquire(): void {
    this.guard.acquire();
    while (this.permits === 0) {
      this.guard.release();
      this.guard.acquire();
    }
    this.permits--;
    this.guard.release();
  }

  release(): void {
    this.guard.acquire();
    this.permits++;
    this.guard.release();
  }
}
