import { AtomicInt } from "interleave";

const FREE = 0;
const HELD = 1;

export default class FutexMutex {
  private readonly state = new AtomicInt(FREE);

  lock(): void {
    while (this.state.getAndSet(HELD) !== FREE) this.state.wait(HELD);
  }

  unlock(): void {
    this.state.set(FREE);
    this.state.notify();
  }
}
