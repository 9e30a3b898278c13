// fails: Linearizable
// why: a node can leave and come back while a slow pop holds it, and that pop then installs a stale successor.
import { AtomicRef } from "interleave";

class Node {
  value = 0;
  next: Node | null = null;
}

class NodeList {
  private readonly first = new AtomicRef<Node | null>(null);

  put(node: Node): void {
    for (;;) {
      const first = this.first.get();
      node.next = first;
      if (this.first.compareAndSet(first, node)) return;
    }
  }

  take(): Node | null {
    for (;;) {
      const first = this.first.get();
      if (first === null || this.first.compareAndSet(first, first.next)) return first;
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
