// assignment: lock-free-queue
// expect: full
// why: One reference holds a front list and a back list, and the back-off doubles without a cap.
import { AtomicRef, pause } from "interleave";

interface Cell {
  readonly value: number;
  readonly next: Cell | null;
}
interface Lists {
  readonly front: Cell | null;
  readonly back: Cell | null;
}
const delay = (turns: number): void => {
  for (let left = turns; left; left--) pause();
};
export default class Q {
  private readonly state = new AtomicRef<Lists>({ front: null, back: null });
  enqueue(value: number): void {
    for (let turns = 1; ; turns *= 2) {
      const old = this.state.get();
      if (this.state.compareAndSet(old, { front: old.front, back: { value, next: old.back } })) return;
      delay(turns);
    }
  }
  dequeue(): number | undefined {
    for (let turns = 1; ; turns *= 2) {
      const old = this.state.get();
      let { front, back } = old;
      if (front === null) for (; back !== null; back = back.next) front = { value: back.value, next: front };
      if (front === null) return undefined;
      if (this.state.compareAndSet(old, { front: front.next, back })) return front.value;
      delay(turns);
    }
  }
}
