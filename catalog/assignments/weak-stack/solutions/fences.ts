import { AtomicRef, fence } from "interleave";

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
      fence("release");
    } while (!this.top.compareAndSet(node.next, node, "relaxed"));
  }

  pop(): T | undefined {
    for (;;) {
      const first = this.top.get("relaxed");
      if (first === null) return undefined;
      fence("acquire");
      if (this.top.compareAndSet(first, first.next, "relaxed")) return first.value;
    }
  }
}
