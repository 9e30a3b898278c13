// assignment: spin-lock
// expect: full
// why: The delay calls a helper, and is 5, 5,000 and then 5,000,000 turns.
import { AtomicBool, pause } from "interleave";

function relax(): void {
  pause();
}
export default class L {
  private readonly held = new AtomicBool(false);
  lock(): void {
    for (let delay = 5; this.held.getAndSet(true); delay = Math.min(delay * 1000, 5_000_000))
      for (let i = 0; i < delay; i++) relax();
  }
  unlock(): void {
    this.held.set(false);
  }
}
