// assignment: fair-lock
// expect: less
// why: A waiter that has spun 300 times stops waiting for its ticket and takes the inner lock as soon as it is free, ahead of an earlier waiter.
import { AtomicBool, AtomicInt, pause } from "interleave";

export default class FairLock {
  private readonly next = new AtomicInt(0);
  private readonly serving = new AtomicInt(0);
  private readonly held = new AtomicBool(false);

  lock(): void {
    const ticket = this.next.getAndIncrement();
    let patience = 300;
    while (this.serving.get() < ticket && patience > 0) {
      patience -= 1;
      pause();
    }
    while (!this.held.compareAndSet(false, true)) pause();
  }

  unlock(): void {
    this.held.set(false);
    this.serving.getAndIncrement();
  }
}
