// fails: Calls return on one thread
// why: two arrays are never identical, so a scan never ends.
import { AtomicRef, threadId } from "interleave";

interface Entry {
  readonly value: number;
}

export default class Snapshot {
  private readonly slots: AtomicRef<Entry>[];

  constructor(threads: number) {
    this.slots = Array.from({ length: threads }, () => new AtomicRef<Entry>({ value: 0 }));
  }

  update(value: number): void {
    this.slots[threadId()].set({ value });
  }

  scan(): number[] {
    for (;;) {
      const before = this.collect();
      const after = this.collect();
      if (after === before) return after.map((entry) => entry.value);
    }
  }

  private collect(): Entry[] {
    return this.slots.map((slot) => slot.get());
  }
}
