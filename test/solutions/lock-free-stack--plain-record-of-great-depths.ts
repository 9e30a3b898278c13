// assignment: lock-free-stack
// expect: less
// why: Pushes that make the stack deeper than 750 update a plain field, and race on it.
import { AtomicRef } from "interleave";

const USUAL_DEPTH = 750;

interface Node {
  readonly value: number;
  readonly depth: number;
  readonly next: Node | null;
}

export default class LockFreeStack {
  private readonly top = new AtomicRef<Node | null>(null);
  private deepest = 0;

  push(value: number): void {
    for (;;) {
      const next = this.top.get();
      const depth = (next?.depth ?? 0) + 1;
      if (!this.top.compareAndSet(next, { value, depth, next })) continue;
      if (depth > USUAL_DEPTH) this.deepest = Math.max(this.deepest, depth);
      return;
    }
  }

  pop(): number | undefined {
    for (;;) {
      const node = this.top.get();
      if (node === null) return undefined;
      if (this.top.compareAndSet(node, node.next)) return node.value;
    }
  }
}
