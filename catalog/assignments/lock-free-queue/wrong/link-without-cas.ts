// fails: Linearizable
// why: two enqueuers can both see no successor, and the second link overwrites the first.
import { AtomicRef } from "interleave";

class Node {
  readonly next = new AtomicRef<Node | null>(null);
  constructor(readonly value: number) {}
}

export default class LossyQueue {
  private readonly head = new AtomicRef(new Node(0));
  private readonly tail = new AtomicRef(this.head.get());

  enqueue(value: number): void {
    const node = new Node(value);
    for (;;) {
      const last = this.tail.get();
      const next = last.next.get();
      if (next === null) {
        last.next.set(node);
        this.tail.compareAndSet(last, node);
        return;
      }
      this.tail.compareAndSet(last, next);
    }
  }

  dequeue(): number | undefined {
    for (;;) {
      const first = this.head.get();
      const last = this.tail.get();
      const next = first.next.get();
      if (next === null) return undefined;
      if (first === last) this.tail.compareAndSet(last, next);
      else if (this.head.compareAndSet(first, next)) return next.value;
    }
  }
}
