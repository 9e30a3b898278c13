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
      if (first === null) return undefined;
      // Every write to `top` is a read-modify-write, so this one passes on what the pushes before it released.
      if (this.top.compareAndSet(first, first.next, "relaxed")) return first.value;
    }
  }
}
