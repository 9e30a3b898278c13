// assignment: futex-mutex
// expect: full
// why: Adds up its time spent spinning in thousandths, and sleeps once that comes to five.
import { AtomicInt, pause } from "interleave";

function delay(): void {
  for (let i = 0; i * i < 1e9; i++) pause();
}

export default class FutexMutex {
  private readonly state = new AtomicInt(0);

  lock(): void {
    for (let waited = 0; waited < 5; waited += 0.001) {
      if (this.state.compareAndSet(0, 1)) return;
      delay();
    }
    while (this.state.getAndSet(2) !== 0) this.state.wait(2);
  }

  unlock(): void {
    if (this.state.getAndSet(0) === 2) this.state.notify();
  }
}
