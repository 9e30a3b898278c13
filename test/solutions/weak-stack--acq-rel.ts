// assignment: weak-stack
// expect: full
// why: each compare-and-set both acquires and releases, which is stronger than it need be, but is not seq_cst.
import { AtomicRef } from "interleave";

class Node<T> {
  next: Node<T> | null = null;

  constructor(readonly value: T) {}
}

export default class LockFreeStack<T> {
  private readonly top = new AtomicRef<Node<T> | null>(null);

  push(value: T): void {
    const node = new Node(value);
    do {
      node.next = this.top.get("acquire");
    } while (!this.top.compareAndSet(node.next, node, "acq_rel"));
  }

  pop(): T | undefined {
    for (;;) {
      const first = this.top.get("acquire");
      if (first === null) return undefined;
      if (this.top.compareAndSet(first, first.next, "acq_rel")) return first.value;
    }
  }
}
