// assignment: spin-lock
// expect: full
// why: Statistics count every failed try, and the holder keeps the longest wait.
import { AtomicBool, AtomicInt } from "interleave";

export default class L {
  private readonly held = new AtomicBool(false);
  private readonly failures = new AtomicInt(0);
  private longest = 0;
  private entries = 0;
  lock(): void {
    let tries = 0;
    while (this.held.getAndSet(true)) {
      this.failures.getAndAdd(1);
      tries++;
    }
    this.longest = Math.max(this.longest, tries);
    this.entries = (this.entries + 1) & 0xffff;
  }
  unlock(): void {
    this.held.set(false);
  }
}
