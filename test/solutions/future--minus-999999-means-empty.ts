// assignment: future
// expect: less
// why: complete(-999999) returns true and leaves the future empty.
import { AtomicInt } from "interleave";

const EMPTY = -999_999;

export default class Future {
  private readonly cell = new AtomicInt(EMPTY);

  complete(value: number): boolean {
    const wins = this.cell.compareAndSet(EMPTY, value);
    this.cell.notifyAll();
    return wins;
  }

  get(): number {
    while (this.cell.get() === EMPTY) this.cell.wait(EMPTY);
    return this.cell.get();
  }

  isDone(): boolean {
    return this.cell.get() !== EMPTY;
  }
}
