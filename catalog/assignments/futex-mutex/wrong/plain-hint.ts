// fails: No data races
import { AtomicInt } from "interleave";

export default class FutexMutex {
  private readonly held = new AtomicInt(0);
  private hasHadSleepers = false;

  lock(): void {
    while (this.held.getAndSet(1) === 1) {
      this.hasHadSleepers = true;
      this.held.wait(1);
    }
  }

  unlock(): void {
    this.held.set(0);
    if (this.hasHadSleepers) this.held.notify();
  }
}
