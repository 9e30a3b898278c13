// assignment: futex-mutex
// expect: less
// why: Only nine threads may sleep, and a tenth spins, raising and lowering the count of sleepers.
import { AtomicInt } from "interleave";

const MAX_SLEEPERS = 9;

export default class FutexMutex {
  private readonly state = new AtomicInt(0);
  private readonly sleepers = new AtomicInt(0);

  lock(): void {
    while (!this.state.compareAndSet(0, 1)) {
      if (this.sleepers.getAndAdd(1) < MAX_SLEEPERS) this.state.wait(1);
      this.sleepers.getAndAdd(-1);
    }
  }

  unlock(): void {
    this.state.set(0);
    if (this.sleepers.get() > 0) this.state.notify();
  }
}
