// assignment: futex-mutex
// expect: full
// why: Tries 5,000 times, counted down to zero, with a fixed busy delay, and then sleeps.
import { AtomicInt, pause } from "interleave";

function delay(): void {
  for (let i = 0; i * i < 1e9; i++) pause();
}

export default class FutexMutex {
  private readonly state = new AtomicInt(0);

  lock(): void {
    let tries = 5000;
    while (tries--) {
      if (this.state.compareAndSet(0, 1)) return;
      delay();
    }
    while (this.state.getAndSet(2) !== 0) this.state.wait(2);
  }

  unlock(): void {
    if (this.state.getAndSet(0) === 2) this.state.notify();
  }
}
