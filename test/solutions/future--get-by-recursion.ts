// assignment: future
// expect: full
// why: It looks again after a wake-up by calling itself.
import { AtomicInt } from "interleave";

export default class F {
  private readonly word = new AtomicInt(1_000_001);
  complete(value: number): boolean {
    const won = this.word.compareAndSet(1_000_001, value);
    if (won) this.word.notifyAll();
    return won;
  }
  get(): number {
    if (this.isDone()) return this.word.get();
    this.word.wait(1_000_001);
    return this.get();
  }
  isDone(): boolean {
    return this.word.get() !== 1_000_001;
  }
}
