// assignment: atomic-snapshot
// expect: less
// why: Only ten threads are remembered as having moved, so threads 10 and 11 can keep a scan going for ever.
import { AtomicRef, threadId } from "interleave";

/** Each update makes a new entry, so a slot that holds the same entry has not been written. */
interface Entry {
  readonly value: number;
  /** What the update scanned before it wrote. */
  readonly view: number[];
}

export default class Snapshot {
  private readonly slots: AtomicRef<Entry>[];

  constructor(threads: number) {
    this.slots = Array.from({ length: threads }, () => new AtomicRef<Entry>({ value: 0, view: [] }));
  }

  update(value: number): void {
    this.slots[threadId()].set({ value, view: this.scan() });
  }

  scan(): number[] {
    let moved = 0;
    let before = this.collect();
    for (;;) {
      const after = this.collect();
      const mover = after.findIndex((entry, slot) => entry !== before[slot]);
      if (mover < 0) return after.map((entry) => entry.value);
      if (moved & (1 << mover)) return after[mover].view;
      moved = (moved | (1 << mover)) & 0x3ff;
      before = after;
    }
  }

  private collect(): Entry[] {
    return this.slots.map((slot) => slot.get());
  }
}
