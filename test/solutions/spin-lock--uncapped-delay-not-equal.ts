// assignment: spin-lock
// expect: full
// why: An uncapped delay counts up to its bound with !==.
import { AtomicBool, pause } from "interleave";

export default class L {
  private readonly held = new AtomicBool(false);
  lock(): void {
    for (let delay = 1; this.held.getAndSet(true); delay *= 2) for (let i = 0; i !== delay; i++) pause();
  }
  unlock(): void {
    this.held.set(false);
  }
}
