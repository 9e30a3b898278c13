// fails: Nodes are reused
// why: it avoids ABA by making many spare nodes and never using one twice, so in the end it runs out.
import { AtomicInt, AtomicRef } from "interleave";

class Node {
  value = 0;
  next: Node | null = null;
}

export default class PooledStack {
  private readonly nodes = Array.from({ length: 100 }, () => new Node());
  private readonly used = new AtomicInt(0);
  private readonly top = new AtomicRef<Node | null>(null);

  push(value: number): void {
    const node = this.nodes[this.used.getAndIncrement()];
    node.value = value;
    do {
      node.next = this.top.get();
    } while (!this.top.compareAndSet(node.next, node));
  }

  pop(): number | undefined {
    for (;;) {
      const top = this.top.get();
      if (top === null) return undefined;
      if (this.top.compareAndSet(top, top.next)) return top.value;
    }
  }
}
