// fails: A link stays broken
// why: The stamp has 12 bits, so after 4,096 writes a broken link looks whole.
import { AtomicInt, ThreadLocal } from "interleave";

const STAMP_BITS = 12;

export default class LinkedCell {
  private readonly word: AtomicInt;
  private readonly seen = new ThreadLocal<number | null>(() => null);

  constructor(initial: number) {
    this.word = new AtomicInt(initial << STAMP_BITS);
  }

  loadLinked(): number {
    const word = this.word.get();
    this.seen.set(word);
    return word >> STAMP_BITS;
  }

  store(value: number): void {
    while (!this.replace(this.word.get(), value)) continue;
  }

  storeConditional(value: number): boolean {
    const seen = this.seen.get();
    return seen !== null && this.replace(seen, value);
  }

  validate(): boolean {
    return this.word.get() === this.seen.get();
  }

  private replace(word: number, value: number): boolean {
    return this.word.compareAndSet(word, (value << STAMP_BITS) | ((word + 1) & ((1 << STAMP_BITS) - 1)));
  }
}
