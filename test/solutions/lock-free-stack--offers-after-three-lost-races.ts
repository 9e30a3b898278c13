// assignment: lock-free-stack
// expect: full
// why: A push that loses three races offers its value for 100,000 turns, then withdraws it safely.
import { AtomicRef, pause } from "interleave";

class Node {
  next: Node | null = null;
  constructor(readonly value: number) {}
}
export default class S {
  private readonly top = new AtomicRef<Node | null>(null);
  private readonly offer = new AtomicRef<Node | null>(null);
  push(value: number): void {
    const node = new Node(value);
    for (;;) {
      for (let i = 0; i < 3; i++) {
        const top = this.top.get();
        node.next = top;
        if (this.top.compareAndSet(top, node)) return;
      }
      const offer = new Node(value);
      if (!this.offer.compareAndSet(null, offer)) continue;
      for (let i = 0; i < 100_000 && this.offer.get() === offer; i++) pause();
      if (!this.offer.compareAndSet(offer, null)) return;
    }
  }
  pop(): number | undefined {
    for (;;) {
      const top = this.top.get();
      if (top === null) return undefined;
      if (this.top.compareAndSet(top, top.next)) return top.value;
      const offer = this.offer.get();
      if (offer !== null && this.offer.compareAndSet(offer, null)) return offer.value;
    }
  }
}
