// assignment: counting-semaphore
// expect: full
// why: Keeps free permits as a chain of tokens, and parks each waiter on its thread's own semaphore.
import { BinarySemaphore, ThreadLocal } from "interleave";

interface Token {
  readonly below: Token | null;
}

export default class CountingSemaphore {
  private readonly guard = new BinarySemaphore(true);
  private readonly bed = new ThreadLocal(() => new BinarySemaphore(false));
  private readonly sleepers: BinarySemaphore[] = [];
  private tokens: Token | null = null;

  constructor(permits: number) {
    while (permits-- > 0) this.tokens = { below: this.tokens };
  }

  acquire(): void {
    this.guard.acquire();
    const token = this.tokens;
    if (token) this.tokens = token.below;
    else this.sleepers.push(this.bed.get());
    this.guard.release();
    if (!token) this.bed.get().acquire();
  }

  release(): void {
    this.guard.acquire();
    const sleeper = this.sleepers.pop();
    if (!sleeper) this.tokens = { below: this.tokens };
    this.guard.release();
    sleeper?.release();
  }
}
