// fails: Lock-free
// why: a push that has lost a race tries again with the same old top.
import { AtomicRef, pause } from "interleave";

class Node<T> {
  next: Node<T> | null = null;

  constructor(readonly value: T) {}
}

export default class LockFreeStack<T> {
  private readonly top = new AtomicRef<Node<T> | null>(null);

  push(value: T): void {
    const node = new Node(value);
    node.next = this.top.get("relaxed");
    while (!this.top.compareAndSet(node.next, node, "release")) pause();
  }

  pop(): T | undefined {
    for (;;) {
      const first = this.top.get("acquire");
      if (first === null) return undefined;
      if (this.top.compareAndSet(first, first.next, "relaxed")) return first.value;
    }
  }
}
