// assignment: spin-lock
// expect: full
// why: A back-off object counts down in two nested loops.
import { AtomicBool, pause } from "interleave";

class Backoff {
  private rounds = 1;
  wait(): void {
    let outer = this.rounds;
    do {
      let inner = 1000;
      while (inner !== 0) {
        pause();
        inner--;
      }
      outer -= 1;
    } while (outer > 0);
    this.rounds++;
  }
}
export default class L {
  private readonly held = new AtomicBool(false);
  lock(): void {
    const backoff = new Backoff();
    while (!this.held.compareAndSet(false, true)) backoff.wait();
  }
  unlock(): void {
    this.held.set(false);
  }
}
