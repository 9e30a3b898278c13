// assignment: futex-mutex
// expect: less
// why: The count of waiters is read through three bits. With eight asleep, unlock() sees none and wakes nobody.
import { AtomicInt } from "interleave";

export default class FutexMutex {
  private readonly held = new AtomicInt(0);
  private readonly waiters = new AtomicInt(0);

  lock(): void {
    while (!this.held.compareAndSet(0, 1)) {
      this.waiters.getAndIncrement();
      this.held.wait(1);
      this.waiters.getAndDecrement();
    }
  }

  unlock(): void {
    this.held.set(0);
    if ((this.waiters.get() & 7) !== 0) this.held.notify();
  }
}
