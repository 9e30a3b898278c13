// fails: Linearizable
// why: Another thread's loadLinked() changes the word, and makes the only try fail.
import { AtomicInt, threadId } from "interleave";

const LINK_BITS = 12;

export default class LinkedCell {
  private readonly word: AtomicInt;

  constructor(initial: number) {
    this.word = new AtomicInt(initial << LINK_BITS);
  }

  loadLinked(): number {
    for (;;) {
      const word = this.word.get();
      if (hasLink(word) || this.word.compareAndSet(word, word | (1 << threadId()))) return word >> LINK_BITS;
    }
  }

  store(value: number): void {
    this.word.set(value << LINK_BITS);
  }

  storeConditional(value: number): boolean {
    const word = this.word.get();
    return hasLink(word) && this.word.compareAndSet(word, value << LINK_BITS);
  }

  validate(): boolean {
    return hasLink(this.word.get());
  }
}

function hasLink(word: number): boolean {
  return (word & (1 << threadId())) !== 0;
}
