// assignment: atomic-snapshot
// expect: less
// why: Entries are told apart by a version of 13 bits, which 8,192 updates bring round.
import { AtomicRef, threadId } from "interleave";

interface Entry {
  readonly value: number;
  readonly version: number;
  /** What the update scanned before it wrote. */
  readonly view: number[];
}

export default class Snapshot {
  private readonly slots: AtomicRef<Entry>[];

  constructor(threads: number) {
    this.slots = Array.from({ length: threads }, () => new AtomicRef<Entry>({ value: 0, version: 0, view: [] }));
  }

  update(value: number): void {
    const slot = this.slots[threadId()];
    slot.set({ value, version: (slot.get().version + 1) & ((1 << 13) - 1), view: this.scan() });
  }

  scan(): number[] {
    const hasMoved = this.slots.map(() => false);
    let before = this.collect();
    for (;;) {
      const after = this.collect();
      const mover = after.findIndex((entry, slot) => entry.version !== before[slot].version);
      if (mover < 0) return after.map((entry) => entry.value);
      if (hasMoved[mover]) return after[mover].view;
      hasMoved[mover] = true;
      before = after;
    }
  }

  private collect(): Entry[] {
    return this.slots.map((slot) => slot.get());
  }
}
