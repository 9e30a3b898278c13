// fails: Lock-free
// why: a thread that stops while it holds the pool stops everyone else.
import { AtomicBool, AtomicStampedRef, pause } from "interleave";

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
      if (first === null || this.first.compareAndSet(first, first.next, stamp, stamp + 1)) return first;
    }
  }
}

class FreeList {
  private readonly busy = new AtomicBool(false);
  private first: Node | null = null;

  put(node: Node): void {
    while (this.busy.getAndSet(true)) pause();
    node.next = this.first;
    this.first = node;
    this.busy.set(false);
  }

  take(): Node | null {
    while (this.busy.getAndSet(true)) pause();
    const node = this.first;
    this.first = node?.next ?? null;
    this.busy.set(false);
    return node;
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
