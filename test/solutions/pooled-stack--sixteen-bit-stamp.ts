// assignment: pooled-stack
// expect: less
// why: As with a stamp of eight bits, but it takes 65,536 changes to come round.
import { AtomicStampedRef } from "interleave";

class Node {
  value = 0;
  next: Node | null = null;
}

class NodeList {
  private readonly first = new AtomicStampedRef<Node | null>(null, 0);

  put(node: Node): void {
    for (;;) {
      const [first, stamp] = this.first.get();
      node.next = first;
      if (this.first.compareAndSet(first, node, stamp, stamp)) return;
    }
  }

  take(): Node | null {
    for (;;) {
      const [first, stamp] = this.first.get();
      if (first === null || this.first.compareAndSet(first, first.next, stamp, (stamp + 1) & 0xffff)) return first;
    }
  }
}

export default class PooledStack {
  private readonly used = new NodeList();
  private readonly free = new NodeList();

  constructor(capacity: number) {
    for (let made = 0; made < capacity; made++) this.free.put(new Node());
  }

  push(value: number): void {
    const node = this.free.take()!;
    node.value = value;
    this.used.put(node);
  }

  pop(): number | undefined {
    const node = this.used.take();
    if (node === null) return undefined;
    const value = node.value;
    this.free.put(node);
    return value;
  }
}
