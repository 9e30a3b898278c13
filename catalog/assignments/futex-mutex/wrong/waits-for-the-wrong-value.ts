// fails: Waiting threads sleep
// why: the state is CONTENDED by then, so wait(HELD) returns at once and the loop spins.
import { AtomicInt } from "interleave";

const FREE = 0;
const HELD = 1;
const CONTENDED = 2;

export default class FutexMutex {
  private readonly state = new AtomicInt(FREE);

  lock(): void {
    if (this.state.compareAndSet(FREE, HELD)) return;
    while (this.state.getAndSet(CONTENDED) !== FREE) this.state.wait(HELD);
  }

  unlock(): void {
    if (this.state.getAndSet(FREE) === CONTENDED) this.state.notify();
  }
}
