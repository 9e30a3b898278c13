// fails: Linearizable while nodes change hands
// why: the pool is a stack too, and a slow push can make a node that is in use the first free one.
import { AtomicRef, AtomicStampedRef } from "interleave";

class Node {
  value = 0;
  next: Node | null = null;
  nextFree: Node | null = null;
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
      if (first === null || this.first.compareAndSet(first, first.next, stamp, stamp + 1)) return first;
    }
  }
}

class FreeList {
  private readonly first = new AtomicRef<Node | null>(null);

  put(node: Node): void {
    for (;;) {
      const first = this.first.get();
      node.nextFree = first;
      if (this.first.compareAndSet(first, node)) return;
    }
  }

  take(): Node | null {
    for (;;) {
      const first = this.first.get();
      if (first === null || this.first.compareAndSet(first, first.nextFree)) return first;
    }
  }
}

export default class PooledStack {
  private readonly used = new NodeList();
  private readonly free = new FreeList();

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
