// fails: Linearizable under contention
// why: a pop that loses five times reports an empty stack, though it never was empty.
import { AtomicRef } from "interleave";

class Node {
  next: Node | null = null;
  constructor(readonly value: number) {}
}

export default class LockFreeStack {
  private readonly top = new AtomicRef<Node | null>(null);

  push(value: number): void {
    const node = new Node(value);
    do {
      node.next = this.top.get();
    } while (!this.top.compareAndSet(node.next, node));
  }

  pop(): number | undefined {
    for (let attempt = 0; attempt < 5; attempt++) {
      const top = this.top.get();
      if (top === null) return undefined;
      if (this.top.compareAndSet(top, top.next)) return top.value;
    }
    return undefined;
  }
}
