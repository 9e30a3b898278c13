// assignment: spin-lock
// expect: less
// why: Once its delay passes 200,000 a thread waits for one more unlock, which never comes if the lock is free.
import { AtomicBool, AtomicInt, pause } from "interleave";

const MAX_DELAY = 200_000;

export default class SpinLock {
  private readonly held = new AtomicBool(false);
  private readonly unlocks = new AtomicInt(0);
  private readonly heartbeat = new AtomicInt(0);

  lock(): void {
    let delay = 1;
    while (this.held.getAndSet(true)) {
      for (let turn = 0; turn < delay; turn += 1) pause();
      delay *= 3;
      if (delay > MAX_DELAY) {
        const seen = this.unlocks.get();
        while (this.unlocks.get() === seen) this.heartbeat.getAndAdd(1);
        delay = 1;
      }
    }
  }

  unlock(): void {
    this.held.set(false);
    this.unlocks.getAndAdd(1);
  }
}
