// assignment: atomic-snapshot
// expect: less
// why: Sequence numbers wrap at 64. A scan reads slot 0 again, then slot 0 is updated once and slot 1 64 times: it returns the old 0 beside the new 1.
import { AtomicRef, threadId } from "interleave";

interface Entry {
  readonly value: number;
  readonly seq: number;
  readonly view: number[];
}

export default class Snapshot {
  private readonly slots: AtomicRef<Entry>[];

  constructor(threads: number) {
    this.slots = Array.from({ length: threads }, () => new AtomicRef<Entry>({ value: 0, seq: 0, view: [] }));
  }

  update(value: number): void {
    const slot = this.slots[threadId()];
    slot.set({ value, seq: (slot.get().seq + 1) & 63, view: this.scan() });
  }

  scan(): number[] {
    const moved = this.slots.map(() => false);
    let before = this.slots.map((slot) => slot.get());
    for (;;) {
      const after = this.slots.map((slot) => slot.get());
      const mover = after.findIndex((entry, i) => entry.seq !== before[i].seq);
      if (mover < 0) return after.map((entry) => entry.value);
      if (moved[mover]) return after[mover].view;
      moved[mover] = true;
      before = after;
    }
  }
}
