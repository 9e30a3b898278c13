// fails: Linearizable when updates keep coming
import { AtomicRef, threadId } from "interleave";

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
    const hasMoved = this.slots.map(() => false);
    let before = this.collect();
    for (;;) {
      const after = this.collect();
      const mover = after.findIndex((entry, slot) => entry.value !== before[slot].value);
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
