// assignment: futex-mutex
// expect: less
// why: A thread that has lost the lock after each of 25 wake-ups stops sleeping and spins for as long as the holder stays.
import { AtomicInt, pause } from "interleave";

export default class FutexMutex {
  private readonly held = new AtomicInt(0);

  lock(): void {
    for (let naps = 0; this.held.getAndSet(1) === 1;) {
      if (naps < 25) {
        naps++;
        this.held.wait(1);
      } else pause();
    }
  }

  unlock(): void {
    this.held.set(0);
    this.held.notify();
  }
}
