// fails: Lock-free
// why: an enqueuer that stops between linking its node and moving the tail stops everyone else.
import { AtomicRef } from "interleave";

class Node {
  readonly next = new AtomicRef<Node | null>(null);
  constructor(readonly value: number) {}
}

export default class UnhelpfulQueue {
  private readonly head = new AtomicRef(new Node(0));
  private readonly tail = new AtomicRef(this.head.get());

  enqueue(value: number): void {
    const node = new Node(value);
    while (!this.tail.get().next.compareAndSet(null, node)) {}
    this.tail.set(node);
  }

  dequeue(): number | undefined {
    for (;;) {
      const first = this.head.get();
      const last = this.tail.get();
      const next = first.next.get();
      if (next === null) return undefined;
      if (first !== last && this.head.compareAndSet(first, next)) return next.value;
    }
  }
}
