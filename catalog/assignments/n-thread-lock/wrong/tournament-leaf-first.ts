// fails: Mutual exclusion, three threads
// why: unlock frees the leaf first, so a neighbour climbs to the root and has its flag there lowered for it.
import { AtomicInt, AtomicIntArray, threadId } from "interleave";

class Match {
  private readonly wants = new AtomicIntArray(2);
  private readonly victim = new AtomicInt();

  enter(side: number): void {
    this.wants.set(side, 1);
    this.victim.set(side);
    while (this.wants.get(1 - side) === 1 && this.victim.get() === side) {}
  }

  leave(side: number): void {
    this.wants.set(side, 0);
  }
}

export default class NThreadLock {
  private readonly height: number;
  private readonly matches: Match[]; // a heap: the root is 1, and the parent of i is i >> 1

  constructor(threads: number) {
    this.height = Math.ceil(Math.log2(threads));
    this.matches = Array.from({ length: 1 << this.height }, () => new Match());
  }

  lock(): void {
    const leaf = (1 << this.height) + threadId();
    for (let level = 0; level < this.height; level++) {
      const position = leaf >> level;
      this.matches[position >> 1].enter(position & 1);
    }
  }

  unlock(): void {
    const leaf = (1 << this.height) + threadId();
    for (let level = 0; level < this.height; level++) {
      const position = leaf >> level;
      this.matches[position >> 1].leave(position & 1);
    }
  }
}
