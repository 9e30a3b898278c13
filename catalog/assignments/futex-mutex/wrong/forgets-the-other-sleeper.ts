// fails: No lost wake-up, three threads
// why: a woken thread takes the lock as uncontended, so its unlock leaves the other sleeper asleep.
import { AtomicInt } from "interleave";

const FREE = 0;
const HELD = 1;
const CONTENDED = 2;

export default class FutexMutex {
  private readonly state = new AtomicInt(FREE);

  lock(): void {
    while (!this.state.compareAndSet(FREE, HELD)) {
      this.state.compareAndSet(HELD, CONTENDED);
      this.state.wait(CONTENDED);
    }
  }

  unlock(): void {
    if (this.state.getAndSet(FREE) === CONTENDED) this.state.notify();
  }
}
