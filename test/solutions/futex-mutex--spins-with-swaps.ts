// assignment: futex-mutex
// expect: full
// why: The bounded spin writes on each of its 50,000 turns.
import { AtomicInt } from "interleave";

export default class L {
  private readonly held = new AtomicInt(0);
  lock(): void {
    for (let tries = 0; this.held.getAndSet(1) === 1; tries++) {
      if (tries >= 50_000) this.held.wait(1);
    }
  }
  unlock(): void {
    this.held.set(0);
    this.held.notify();
  }
}
