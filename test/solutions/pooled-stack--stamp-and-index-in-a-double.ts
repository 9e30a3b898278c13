// assignment: pooled-stack
// expect: full
// why: Packs a node's index and a stamp into one large number, and hands out unused nodes from a counter.
import { AtomicInt, AtomicIntArray, AtomicRef } from "interleave";

const NONE = 0;

class IndexList {
  private readonly word = new AtomicRef<number>(2 ** 33 * 1024);

  constructor(private readonly links: AtomicIntArray) {}

  put(index: number): void {
    for (;;) {
      const word = this.word.get();
      this.links.set(index, word % 1024);
      if (this.word.compareAndSet(word, word - (word % 1024) + index)) return;
    }
  }

  take(): number {
    for (;;) {
      const word = this.word.get();
      const index = word % 1024;
      if (index === NONE || this.word.compareAndSet(word, word - index + 1024 + this.links.get(index))) return index;
    }
  }
}

export default class PooledStack {
  private readonly values: number[];
  private readonly used: IndexList;
  private readonly free: IndexList;
  private readonly untouched: AtomicInt;

  constructor(capacity: number) {
    const links = new AtomicIntArray(capacity + 1);
    this.values = new Array<number>(capacity + 1).fill(0);
    this.used = new IndexList(links);
    this.free = new IndexList(links);
    this.untouched = new AtomicInt(capacity);
  }

  push(value: number): void {
    const index = this.allocate();
    this.values[index] = value;
    this.used.put(index);
  }

  pop(): number | undefined {
    const index = this.used.take();
    if (index === NONE) return undefined;
    const value = this.values[index];
    this.free.put(index);
    return value;
  }

  private allocate(): number {
    for (;;) {
      const index = this.untouched.get();
      if (index === NONE) return this.free.take();
      if (this.untouched.compareAndSet(index, index - 1)) return index;
    }
  }
}
