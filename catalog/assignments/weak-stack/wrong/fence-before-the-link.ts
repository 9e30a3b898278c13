// fails: Linearizable on weak memory
// why: the link is written after the fence, so the fence does not publish it.
import { AtomicRef, fence } from "interleave";

class Node<T> {
  next: Node<T> | null = null;

  constructor(readonly value: T) {}
}

export default class LockFreeStack<T> {
  private readonly top = new AtomicRef<Node<T> | null>(null);

  push(value: T): void {
    const node = new Node(value);
    fence("release");
    do {
      node.next = this.top.get("relaxed");
    } while (!this.top.compareAndSet(node.next, node, "relaxed"));
  }

  pop(): T | undefined {
    for (;;) {
      const first = this.top.get("acquire");
      if (first === null) return undefined;
      if (this.top.compareAndSet(first, first.next, "relaxed")) return first.value;
    }
  }
}
