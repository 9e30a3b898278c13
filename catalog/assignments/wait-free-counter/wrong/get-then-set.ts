// fails: Linearizable
// why: two threads can read the same value, and one increment is lost.
import { AtomicInt } from "interleave";

export default class Counter {
  private readonly count = new AtomicInt(0);

  increment(): void {
    this.count.set(this.count.get() + 1);
  }

  get(): number {
    return this.count.get();
  }
}
