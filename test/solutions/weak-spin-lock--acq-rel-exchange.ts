// assignment: weak-spin-lock
// expect: full
// why: an exchange that both acquires and releases is stronger than it need be, but is not seq_cst.
import { AtomicBool, pause } from "interleave";

export default class SpinLock {
  private readonly held = new AtomicBool(false);

  lock(): void {
    while (this.held.getAndSet(true, "acq_rel")) pause();
  }

  unlock(): void {
    this.held.set(false, "release");
  }
}
