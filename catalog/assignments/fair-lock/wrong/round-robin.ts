// fails: First come, first served
// why: the lock passes to the waiter with the next number, not to the one that has waited longest.
import { AtomicBool, AtomicIntArray, pause, threadId } from "interleave";

export default class FairLock {
  private readonly held = new AtomicBool(false);
  private readonly waiting: AtomicIntArray;

  constructor(private readonly threads: number) {
    this.waiting = new AtomicIntArray(threads);
  }

  lock(): void {
    const me = threadId();
    this.waiting.set(me, 1);
    while (this.waiting.get(me) === 1 && this.held.getAndSet(true)) pause();
    this.waiting.set(me, 0);
  }

  unlock(): void {
    for (let offset = 1; offset < this.threads; offset++) {
      if (this.waiting.compareAndSet((threadId() + offset) % this.threads, 1, 0)) return;
    }
    this.held.set(false);
  }
}
