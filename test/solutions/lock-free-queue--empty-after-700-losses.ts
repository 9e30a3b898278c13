// assignment: lock-free-queue
// expect: less
// why: A dequeue() that loses 700 races to other dequeues returns undefined, though the queue was never empty.
import { AtomicRef } from "interleave";

class Node {
  readonly next = new AtomicRef<Node | null>(null);
  constructor(readonly value: number) {}
}

export default class Queue {
  private readonly head = new AtomicRef(new Node(0));
  private readonly tail = new AtomicRef(this.head.get());

  enqueue(value: number): void {
    const node = new Node(value);
    for (;;) {
      const last = this.tail.get();
      const next = last.next.get();
      if (next !== null) this.tail.compareAndSet(last, next);
      else if (last.next.compareAndSet(null, node)) {
        this.tail.compareAndSet(last, node);
        return;
      }
    }
  }

  dequeue(): number | undefined {
    let attempts = 700;
    while (attempts-- > 0) {
      const first = this.head.get();
      const next = first.next.get();
      if (next === null) break;
      if (this.head.compareAndSet(first, next)) return next.value;
    }
    return undefined;
  }
}
