// assignment: pooled-stack
// expect: less
// why: The pool's stamp wraps at 10,000, so a push delayed for that many changes can hand out a node in use.
import { AtomicStampedRef } from "interleave";

const POOL_STAMPS = 10_000;

class Node {
  value = 0;
  next: Node | null = null;
}

class List {
  private readonly top = new AtomicStampedRef<Node | null>(null, 0);

  constructor(private readonly stamps: number) {}

  give(node: Node): void {
    for (;;) {
      const [top, stamp] = this.top.get();
      node.next = top;
      if (this.top.compareAndSet(top, node, stamp, (stamp + 1) % this.stamps)) return;
    }
  }

  take(): Node | null {
    for (;;) {
      const [top, stamp] = this.top.get();
      if (top === null) return null;
      if (this.top.compareAndSet(top, top.next, stamp, (stamp + 1) % this.stamps)) return top;
    }
  }
}

export default class PooledStack {
  private readonly pool = new List(POOL_STAMPS);
  private readonly stack = new List(1_000_000_000);

  constructor(capacity: number) {
    for (let i = 0; i < capacity; i += 1) this.pool.give(new Node());
  }

  push(value: number): void {
    const node = this.pool.take()!;
    node.value = value;
    this.stack.give(node);
  }

  pop(): number | undefined {
    const node = this.stack.take();
    if (node === null) return undefined;
    const { value } = node;
    this.pool.give(node);
    return value;
  }
}
