// assignment: atomic-snapshot
// expect: less
// why: A scan that is disturbed 40 times returns its last collect: it reads slot 0, then slots 0 and 1 are updated in turn, then it reads slot 1.
import { AtomicRef, threadId } from "interleave";

const MAX_COLLECTS = 40;

export default class Snapshot {
  private readonly slots: AtomicRef<{ value: number }>[];

  constructor(threads: number) {
    this.slots = Array.from({ length: threads }, () => new AtomicRef({ value: 0 }));
  }

  update(value: number): void {
    this.slots[threadId()].set({ value });
  }

  scan(): number[] {
    let before = this.slots.map((slot) => slot.get());
    for (let tries = 0; tries < MAX_COLLECTS; tries++) {
      const after = this.slots.map((slot) => slot.get());
      if (after.every((entry, i) => entry === before[i])) break;
      before = after;
    }
    return before.map((entry) => entry.value);
  }
}
