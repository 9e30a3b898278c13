// fails: Linearizable
// why: a scan can miss one update and see a later one.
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
    return this.collect().map((entry) => entry.value);
  }

  private collect(): Entry[] {
    return this.slots.map((slot) => slot.get());
  }
}
