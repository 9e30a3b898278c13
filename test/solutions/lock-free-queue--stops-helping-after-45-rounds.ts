// assignment: lock-free-queue
// expect: less
// why: After 45 rounds an enqueue no longer moves a lagging tail, and so waits for another thread.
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
    for (let rounds = 0; ; rounds = Math.min(rounds + 1, 45)) {
      const last = this.tail.get();
      const next = last.next.get();
      if (next !== null) {
        if (rounds < 45) this.tail.compareAndSet(last, next);
      } else if (last.next.compareAndSet(null, node)) {
        this.tail.compareAndSet(last, node);
        return;
      }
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
