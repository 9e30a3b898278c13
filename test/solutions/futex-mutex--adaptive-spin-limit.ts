// assignment: futex-mutex
// expect: full
// why: The holder tunes the length of the spin, as glibc's adaptive mutex does.
import { AtomicInt, pause } from "interleave";

export default class L {
  private readonly state = new AtomicInt(0);
  private readonly estimate = new AtomicInt(0);
  lock(): void {
    if (this.state.compareAndSet(0, 1)) return;
    const limit = Math.min(3000, this.estimate.get() * 2 + 100);
    let turns = 0;
    while (!this.state.compareAndSet(0, 1)) {
      if (++turns >= limit) {
        while (this.state.getAndSet(2) !== 0) this.state.wait(2);
        break;
      }
      pause();
    }
    const old = this.estimate.get();
    this.estimate.set(old + Math.trunc((turns - old) / 8));
  }
  unlock(): void {
    if (this.state.getAndSet(0) === 2) this.state.notify();
  }
}
