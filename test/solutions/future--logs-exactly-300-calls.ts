// assignment: future
// expect: full
// why: Each thread logs its calls of isDone in an array of the promised 300.
import { AtomicInt, AtomicIntArray, ThreadLocal } from "interleave";

export default class F {
  private readonly word = new AtomicInt(1_000_001);
  private readonly log = new ThreadLocal(() => new AtomicIntArray(300));
  private readonly calls = new ThreadLocal(() => 0);
  complete(value: number): boolean {
    const won = this.word.compareAndSet(1_000_001, value);
    if (won) this.word.notifyAll();
    return won;
  }
  get(): number {
    while (this.word.get() === 1_000_001) this.word.wait(1_000_001);
    return this.word.get();
  }
  isDone(): boolean {
    const done = this.word.get() !== 1_000_001;
    const n = this.calls.get();
    this.log.get().set(n, done ? 1 : 0);
    this.calls.set(n + 1);
    return done;
  }
}
