// fails: No seq_cst
// why: it is correct, but every access has the strongest ordering.
import { AtomicBool, pause } from "interleave";

export default class SpinLock {
  private readonly held = new AtomicBool(false);

  lock(): void {
    while (!this.held.compareAndSet(false, true)) pause();
  }

  unlock(): void {
    this.held.set(false);
  }
}
