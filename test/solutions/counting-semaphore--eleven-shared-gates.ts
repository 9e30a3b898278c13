// assignment: counting-semaphore
// expect: less
// why: Threads 0 and 11 sleep at the same binary gate, so two releases in a row may wake only one of them.
import { BinarySemaphore, threadId } from "interleave";

const GATES = 11;

export default class CountingSemaphore {
  private readonly guard = new BinarySemaphore(true);
  private readonly gates = Array.from({ length: GATES }, () => new BinarySemaphore(false));
  private readonly line: number[] = [];

  constructor(private permits: number) {}

  acquire(): void {
    this.guard.acquire();
    if (this.permits > 0) {
      this.permits -= 1;
      this.guard.release();
      return;
    }
    const gate = threadId() % GATES;
    this.line.push(gate);
    this.guard.release();
    this.gates[gate].acquire();
  }

  release(): void {
    this.guard.acquire();
    const gate = this.line.shift();
    if (gate === undefined) this.permits += 1;
    else this.gates[gate].release();
    this.guard.release();
  }
}
