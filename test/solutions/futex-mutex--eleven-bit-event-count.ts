// assignment: futex-mutex
// expect: less
// why: The count of unlocks wraps at 2,048, so a thread delayed for that many sleeps on a free lock.
import { AtomicBool, AtomicInt } from "interleave";

const EVENT_MASK = 0x7ff;

export default class FutexMutex {
  private readonly held = new AtomicBool(false);
  private readonly events = new AtomicInt(0);

  lock(): void {
    for (;;) {
      const seen = this.events.get();
      if (!this.held.getAndSet(true)) return;
      this.events.wait(seen);
    }
  }

  unlock(): void {
    this.held.set(false);
    let seen = this.events.get();
    while (!this.events.compareAndSet(seen, (seen + 1) & EVENT_MASK)) seen = this.events.get();
    this.events.notify();
  }
}
