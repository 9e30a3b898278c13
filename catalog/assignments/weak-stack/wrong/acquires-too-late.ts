// fails: Linearizable on weak memory
// why: pop reads the link before the compare-and-set that acquires the node.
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
      node.next = this.top.get("relaxed");
    } while (!this.top.compareAndSet(node.next, node, "release"));
  }

  pop(): T | undefined {
    for (;;) {
      const first = this.top.get("relaxed");
      if (first === null) return undefined;
      if (this.top.compareAndSet(first, first.next, "acquire")) return first.value;
    }
  }
}
