import { AtomicRef, sleep } from "interleave";

class Node {
  next: Node | null = null;
  constructor(readonly value: number) {}
}

class Exchanger {
  private readonly slot = new AtomicRef<Node | null>(null);

  /** Shows the node for a while. True if somebody took it. */
  offer(node: Node): boolean {
    if (!this.slot.compareAndSet(null, node)) return false;
    sleep(4);
    return !this.slot.compareAndSet(node, null);
  }

  take(): Node | null {
    return this.slot.getAndSet(null);
  }
}

export default class EliminationStack {
  private readonly top = new AtomicRef<Node | null>(null);
  private readonly exchanger = new Exchanger();

  push(value: number): void {
    const node = new Node(value);
    for (;;) {
      const top = this.top.get();
      node.next = top;
      if (this.top.compareAndSet(top, node) || this.exchanger.offer(node)) return;
    }
  }

  pop(): number | undefined {
    for (;;) {
      const top = this.top.get();
      if (top === null) return undefined;
      if (this.top.compareAndSet(top, top.next)) return top.value;
      const offered = this.exchanger.take();
      if (offered !== null) return offered.value;
    }
  }
}
