// fails: Linearizable when updates keep coming
// why: two moves by different threads do not show that either update began during the scan.
import { AtomicRef, threadId } from "interleave";

interface Entry {
  readonly value: number;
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
    let hasMoved = false;
    let before = this.collect();
    for (;;) {
      const after = this.collect();
      const mover = after.findIndex((entry, slot) => entry !== before[slot]);
      if (mover < 0) return after.map((entry) => entry.value);
      if (hasMoved) return after[mover].view;
      hasMoved = true;
      before = after;
    }
  }

  private collect(): Entry[] {
    return this.slots.map((slot) => slot.get());
  }
}
