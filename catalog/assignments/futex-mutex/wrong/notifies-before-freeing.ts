// fails: No lost wake-up, two threads
// why: the woken thread finds the lock still held and sleeps again, with no wake-up left to come.
import { AtomicInt } from "interleave";

const FREE = 0;
const HELD = 1;

export default class FutexMutex {
  private readonly state = new AtomicInt(FREE);

  lock(): void {
    while (this.state.getAndSet(HELD) !== FREE) this.state.wait(HELD);
  }

  unlock(): void {
    this.state.notify();
    this.state.set(FREE);
  }
}
