// assignment: spin-lock
// expect: less
// why: Two threads that have each spun 2,000 times both add to a plain field while neither holds the lock: a data race.
import { AtomicBool, pause, sleep } from "interleave";

export default class SpinLock {
  private readonly held = new AtomicBool(false);
  private longWaits = 0;

  lock(): void {
    for (;;) {
      for (let spins = 0; spins < 2000; spins++) {
        if (!this.held.get() && this.held.compareAndSet(false, true)) return;
        pause();
      }
      this.longWaits++;
      sleep(Math.min(this.longWaits, 8));
    }
  }

  unlock(): void {
    this.held.set(false);
  }
}
