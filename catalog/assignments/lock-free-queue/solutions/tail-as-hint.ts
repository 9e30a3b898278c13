import { AtomicRef } from "interleave";

class Node {
  readonly next = new AtomicRef<Node | null>(null);

  constructor(readonly value: number) {}
}

// Links never change once set, so the last node can be reached from any earlier one, and the tail may lag.
export default class LockFreeQueue {
  private readonly head = new AtomicRef(new Node(0));
  private readonly tail = new AtomicRef(this.head.get());

  enqueue(value: number): void {
    const node = new Node(value);
    const hint = this.tail.get();
    let last = hint;
    while (!last.next.compareAndSet(null, node)) last = last.next.get()!;
    this.tail.compareAndSet(hint, node);
  }

  dequeue(): number | undefined {
    for (;;) {
      const first = this.head.get();
      const next = first.next.get();
      if (next === null) return undefined;
      if (this.head.compareAndSet(first, next)) return next.value;
    }
  }
}
