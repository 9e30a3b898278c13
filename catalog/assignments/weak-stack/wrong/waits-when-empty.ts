// fails: Calls return on one thread
// why: pop waits for a value instead of reporting an empty stack.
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
      const first = this.top.get("acquire");
      if (first === null) continue;
      if (this.top.compareAndSet(first, first.next, "relaxed")) return first.value;
    }
  }
}
