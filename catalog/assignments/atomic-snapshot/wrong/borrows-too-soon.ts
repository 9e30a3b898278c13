// fails: Linearizable
// why: an update that wrote during the scan may have taken its view before the scan began.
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
    const before = this.collect();
    const after = this.collect();
    const mover = after.findIndex((entry, slot) => entry !== before[slot]);
    if (mover < 0) return after.map((entry) => entry.value);
    return after[mover].view;
  }

  private collect(): Entry[] {
    return this.slots.map((slot) => slot.get());
  }
}
