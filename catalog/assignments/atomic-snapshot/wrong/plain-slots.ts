// fails: No data races
// why: a scan reads a plain element while its owner replaces it.
import { threadId } from "interleave";

interface Entry {
  readonly value: number;
  readonly view: number[];
}

export default class Snapshot {
  private readonly slots: Entry[];

  constructor(threads: number) {
    this.slots = Array.from({ length: threads }, () => ({ value: 0, view: [] }));
  }

  update(value: number): void {
    this.slots[threadId()] = { value, view: this.scan() };
  }

  scan(): number[] {
    const hasMoved = this.slots.map(() => false);
    let before = this.collect();
    for (;;) {
      const after = this.collect();
      const mover = after.findIndex((entry, slot) => entry !== before[slot]);
      if (mover < 0) return after.map((entry) => entry.value);
      if (hasMoved[mover]) return after[mover].view;
      hasMoved[mover] = true;
      before = after;
    }
  }

  private collect(): Entry[] {
    return [...this.slots];
  }
}
