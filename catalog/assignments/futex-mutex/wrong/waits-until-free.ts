// fails: One thread gets the lock
// why: wait(FREE) sleeps while the lock is free, not until it is.
import { AtomicInt } from "interleave";

const FREE = 0;
const HELD = 1;

export default class FutexMutex {
  private readonly state = new AtomicInt(FREE);

  lock(): void {
    do this.state.wait(FREE);
    while (!this.state.compareAndSet(FREE, HELD));
  }

  unlock(): void {
    this.state.set(FREE);
    this.state.notify();
  }
}
