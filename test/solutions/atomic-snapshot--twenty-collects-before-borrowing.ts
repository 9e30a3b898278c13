// assignment: atomic-snapshot
// expect: full
// why: A scan borrows another thread's view only after that thread has moved 20 times.
import { AtomicRef, threadId } from "interleave";

interface Slot {
  readonly value: number;
  readonly view: number[];
}
export default class S {
  private readonly slots: AtomicRef<Slot>[];
  constructor(threads: number) {
    this.slots = Array.from({ length: threads }, () => new AtomicRef<Slot>({ value: 0, view: [] }));
  }
  update(value: number): void {
    this.slots[threadId()].set({ value, view: this.scan() });
  }
  scan(): number[] {
    const moves = this.slots.map(() => 0);
    let old = this.slots.map((s) => s.get());
    for (;;) {
      const now = this.slots.map((s) => s.get());
      let clean = true;
      for (let i = 0; i < now.length; i++) {
        if (now[i] === old[i]) continue;
        clean = false;
        if (++moves[i] === 20) return now[i].view;
      }
      if (clean) return now.map((s) => s.value);
      old = now;
    }
  }
}
