// fails: Mutual exclusion
// why: a thread that returns from wait() takes the lock without checking that it is still free.
import { AtomicInt } from "interleave";

const FREE = 0;
const HELD = 1;

export default class FutexMutex {
  private readonly state = new AtomicInt(FREE);

  lock(): void {
    if (this.state.compareAndSet(FREE, HELD)) return;
    this.state.wait(HELD);
    this.state.set(HELD);
  }

  unlock(): void {
    this.state.set(FREE);
    this.state.notify();
  }
}
