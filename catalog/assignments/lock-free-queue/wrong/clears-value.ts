// fails: No data races
// why: a slower dequeue may still be reading the value that the winner clears.
import { AtomicRef } from "interleave";

class Node {
  readonly next = new AtomicRef<Node | null>(null);
  constructor(public value: number | undefined) {}
}

export default class MichaelScottQueue {
  private readonly head = new AtomicRef(new Node(0));
  private readonly tail = new AtomicRef(this.head.get());

  enqueue(value: number): void {
    const node = new Node(value);
    for (;;) {
      const last = this.tail.get();
      const next = last.next.get();
      if (next !== null) {
        this.tail.compareAndSet(last, next);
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
      const value = next.value;
      if (first === last) this.tail.compareAndSet(last, next);
      else if (this.head.compareAndSet(first, next)) {
        next.value = undefined;
        return value;
      }
    }
  }
}
