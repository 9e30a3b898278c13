// assignment: lock-free-queue
// expect: less
// why: When a segment of 56 fills, two threads can each link a new one, and the values in one are lost.
import { AtomicInt, AtomicRef } from "interleave";

const SEGMENT_SIZE = 56;

class Segment {
  readonly slots = Array.from({ length: SEGMENT_SIZE }, () => new AtomicRef<number | null>(null));
  readonly taken = new AtomicInt(0);
  readonly next = new AtomicRef<Segment | null>(null);
}

export default class LockFreeQueue {
  private readonly head = new AtomicRef(new Segment());
  private readonly tail = new AtomicRef(this.head.get());

  enqueue(value: number): void {
    for (;;) {
      const segment = this.tail.get();
      for (let i = segment.taken.get(); i < SEGMENT_SIZE; i += 1) {
        if (segment.slots[i].compareAndSet(null, value)) return;
      }
      if (segment.next.get() === null) segment.next.set(new Segment());
      this.tail.compareAndSet(segment, segment.next.get()!);
    }
  }

  dequeue(): number | undefined {
    for (;;) {
      const segment = this.head.get();
      const index = segment.taken.get();
      if (index === SEGMENT_SIZE) {
        const next = segment.next.get();
        if (next === null) return undefined;
        this.head.compareAndSet(segment, next);
        continue;
      }
      const value = segment.slots[index].get();
      if (value === null) return undefined;
      if (segment.taken.compareAndSet(index, index + 1)) return value;
    }
  }
}
