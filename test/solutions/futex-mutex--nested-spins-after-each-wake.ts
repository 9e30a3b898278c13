// assignment: futex-mutex
// expect: full
// why: Each round spins 40 times 500 turns, and then sleeps.
import { AtomicInt, sleep } from "interleave";

export default class L {
  private readonly state = new AtomicInt(0);
  private spin(): boolean {
    for (let round = 0; round < 40; round++) {
      for (let i = 500; i > 0; i -= 1) {
        if (this.state.get() === 0 && this.state.compareAndSet(0, 1)) return true;
      }
      sleep(round);
    }
    return false;
  }
  lock(): void {
    while (!this.spin()) this.state.wait(1);
  }
  unlock(): void {
    this.state.set(0);
    this.state.notifyAll();
  }
}
