// fails: No seq_cst
// why: it is correct, but every access has the strongest ordering.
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
      node.next = this.top.get();
    } while (!this.top.compareAndSet(node.next, node));
  }

  pop(): T | undefined {
    for (;;) {
      const first = this.top.get();
      if (first === null) return undefined;
      if (this.top.compareAndSet(first, first.next)) return first.value;
    }
  }
}
