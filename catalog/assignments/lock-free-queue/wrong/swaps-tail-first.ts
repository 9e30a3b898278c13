// fails: Linearizable
// why: until a slow enqueuer links its node, the values of enqueues that have returned cannot be seen.
import { AtomicRef } from "interleave";

class Node {
  readonly next = new AtomicRef<Node | null>(null);
  constructor(readonly value: number) {}
}

export default class MichaelScottQueue {
  private readonly head = new AtomicRef(new Node(0));
  private readonly tail = new AtomicRef(this.head.get());

  enqueue(value: number): void {
    const node = new Node(value);
    this.tail.getAndSet(node).next.set(node);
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
