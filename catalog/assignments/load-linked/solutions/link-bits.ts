import { AtomicInt, threadId } from "interleave";

const LINK_BITS = 12;

/** One word holds the value and a bit for each thread's link. It makes no garbage, but a call may have to try again. */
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
    for (;;) {
      const word = this.word.get();
      if (!hasLink(word)) return false;
      if (this.word.compareAndSet(word, value << LINK_BITS)) return true;
    }
  }

  validate(): boolean {
    return hasLink(this.word.get());
  }
}

function hasLink(word: number): boolean {
  return (word & (1 << threadId())) !== 0;
}
