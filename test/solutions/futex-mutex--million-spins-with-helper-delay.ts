// assignment: futex-mutex
// expect: full
// why: Each of a million spins is followed by a short delay that calls a helper.
import { AtomicInt, pause } from "interleave";

function relax(): void {
  pause();
}
export default class L {
  private readonly state = new AtomicInt(0);
  lock(): void {
    for (let i = 0; i < 1_000_000; i++) {
      if (this.state.compareAndSet(0, 1)) return;
      for (let j = 0; j < 64; j++) relax();
    }
    while (this.state.getAndSet(1) === 1) this.state.wait(1);
  }
  unlock(): void {
    this.state.set(0);
    this.state.notify();
  }
}
