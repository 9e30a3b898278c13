// assignment: wait-free-counter
// expect: full
// why: Carries sums up a binary tree with two compareAndSet tries at each node, so get is one read.
import { AtomicIntArray, threadCount, threadId } from "interleave";

const ROOT = 1;

export default class WaitFreeCounter {
  private readonly leaves = threadCount();
  private readonly sums = new AtomicIntArray(2 * this.leaves);

  increment(): void {
    const leaf = this.leaves + threadId();
    this.sums.set(leaf, this.sums.get(leaf) + 1);
    for (let node = leaf >> 1; node >= ROOT; node >>= 1) {
      // After two losses, the second winner read the children later than this thread changed one.
      if (!this.refresh(node)) this.refresh(node);
    }
  }

  get(): number {
    return this.sums.get(ROOT);
  }

  private refresh(node: number): boolean {
    const old = this.sums.get(node);
    return this.sums.compareAndSet(node, old, this.sums.get(2 * node) + this.sums.get(2 * node + 1));
  }
}
