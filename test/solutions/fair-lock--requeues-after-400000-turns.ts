// assignment: fair-lock
// expect: less
// why: After 400,000 turns a waiter gives up its place and joins the back, behind threads that came later.
import { AtomicBool, AtomicRef, pause } from "interleave";

const PATIENCE = 400_000;

class Place {
  readonly released: AtomicBool;
  /** Once its owner has left the line, the place to watch instead. */
  readonly forward = new AtomicRef<Place | null>(null);

  constructor(released: boolean) {
    this.released = new AtomicBool(released);
  }
}

export default class FairLock {
  private readonly tail = new AtomicRef(new Place(true));
  private holder: Place | null = null;

  lock(): void {
    for (;;) {
      const mine = new Place(false);
      let ahead = this.tail.getAndSet(mine);
      for (let turn = 0; turn < PATIENCE; turn += 1) {
        if (ahead.released.get()) {
          this.holder = mine;
          return;
        }
        ahead = ahead.forward.get() ?? ahead;
        pause();
      }
      mine.forward.set(ahead);
    }
  }

  unlock(): void {
    this.holder!.released.set(true);
  }
}
