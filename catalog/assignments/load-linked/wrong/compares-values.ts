// fails: A value that comes back breaks the link
// why: A value that has changed and come back looks untouched.
import { AtomicInt, ThreadLocal } from "interleave";

export default class LinkedCell {
  private readonly value: AtomicInt;
  private readonly seen = new ThreadLocal<number | null>(() => null);

  constructor(initial: number) {
    this.value = new AtomicInt(initial);
  }

  loadLinked(): number {
    const value = this.value.get();
    this.seen.set(value);
    return value;
  }

  store(value: number): void {
    this.seen.set(null);
    this.value.set(value);
  }

  storeConditional(value: number): boolean {
    const seen = this.seen.get();
    this.seen.set(null);
    return seen !== null && this.value.compareAndSet(seen, value);
  }

  validate(): boolean {
    return this.value.get() === this.seen.get();
  }
}
