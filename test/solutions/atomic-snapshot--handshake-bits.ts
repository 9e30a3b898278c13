// assignment: atomic-snapshot
// expect: full
// why: Detects movement with handshake bits and a toggle, so it needs no sequence numbers.
import { AtomicIntArray, AtomicRef, threadId } from "interleave";

interface Slot {
  readonly value: number;
  /** Bit i differs from what scanner i had acknowledged when the update began. */
  readonly shakes: number;
  readonly toggle: boolean;
  readonly view: number[];
}

const bit = (word: number, index: number): number => (word >> index) & 1;

export default class Snapshot {
  private readonly slots: AtomicRef<Slot>[];
  private readonly acknowledged: AtomicIntArray;

  constructor(private readonly threads: number) {
    const view = new Array<number>(threads).fill(0);
    this.slots = view.map(() => new AtomicRef<Slot>({ value: 0, shakes: 0, toggle: false, view }));
    this.acknowledged = new AtomicIntArray(threads * threads);
  }

  update(value: number): void {
    const me = threadId();
    let shakes = 0;
    for (let scanner = 0; scanner < this.threads; scanner++) {
      shakes |= (1 - this.acknowledged.get(scanner * this.threads + me)) << scanner;
    }
    const view = this.scan();
    this.slots[me].set({ value, shakes, toggle: !this.slots[me].get().toggle, view });
  }

  scan(): number[] {
    const me = threadId();
    const moved = new Set<number>();
    for (;;) {
      const seen = this.slots.map((slot, writer) => {
        const shake = bit(slot.get().shakes, me);
        this.acknowledged.set(me * this.threads + writer, shake);
        return shake;
      });
      const first = this.slots.map((slot) => slot.get());
      const second = this.slots.map((slot) => slot.get());
      let isClean = true;
      for (const [writer, late] of second.entries()) {
        const early = first[writer];
        const isShaken = bit(early.shakes, me) !== seen[writer] || bit(late.shakes, me) !== seen[writer];
        if (!isShaken && early.toggle === late.toggle) continue;
        if (moved.has(writer)) return late.view;
        moved.add(writer);
        isClean = false;
      }
      if (isClean) return second.map((slot) => slot.value);
    }
  }
}
