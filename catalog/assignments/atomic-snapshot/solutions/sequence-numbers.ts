import { AtomicRef, threadId } from "interleave";

interface Entry {
  readonly value: number;
  /** How many updates its slot has had. */
  readonly number: number;
  /** What the update scanned before it wrote. */
  readonly view: number[];
}

// A scan measures every slot against its first reading. An entry that is two updates on was begun after that reading,
// so its view is recent enough.
export default class Snapshot {
  private readonly slots: AtomicRef<Entry>[];

  constructor(threads: number) {
    this.slots = Array.from({ length: threads }, () => new AtomicRef<Entry>({ value: 0, number: 0, view: [] }));
  }

  update(value: number): void {
    const own = this.slots[threadId()];
    const view = this.scan();
    own.set({ value, number: own.get().number + 1, view });
  }

  scan(): number[] {
    const first = this.slots.map((slot) => slot.get());
    const latest = [...first];
    for (let isStable = false; !isStable;) {
      isStable = true;
      for (let slot = this.slots.length - 1; slot >= 0; slot--) {
        const entry = this.slots[slot].get();
        if (entry.number >= first[slot].number + 2) return entry.view;
        if (entry.number !== latest[slot].number) isStable = false;
        latest[slot] = entry;
      }
    }
    return latest.map((entry) => entry.value);
  }
}
