// assignment: future
// expect: full
// why: One word holds the value or 1,000,001, and get spins 999,999 times before it sleeps.
import { AtomicInt, pause } from "interleave";

const EMPTY = 1_000_001;
export default class F {
  private readonly word = new AtomicInt(EMPTY);
  complete(value: number): boolean {
    const won = this.word.compareAndSet(EMPTY, value);
    if (won) this.word.notifyAll();
    return won;
  }
  get(): number {
    let turn = 0;
    while (!this.isDone() && !this.isDone() && turn !== 999_999) {
      turn += 1;
      pause();
    }
    while (!this.isDone()) this.word.wait(EMPTY);
    return this.word.get();
  }
  isDone(): boolean {
    return this.word.get() !== EMPTY;
  }
}
