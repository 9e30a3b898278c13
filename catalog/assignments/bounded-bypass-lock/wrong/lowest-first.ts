// fails: No starvation
// why: The search for a waiter always starts at thread 0, so two threads can keep the lock between them.
import { AtomicBool, pause, threadId } from "interleave";

export default class BoundedBypassLock {
  private readonly held = new AtomicBool(false);
  private readonly waiting: AtomicBool[];

  constructor(private readonly threads: number) {
    this.waiting = Array.from({ length: threads }, () => new AtomicBool(false));
  }

  lock(): void {
    const waiting = this.waiting[threadId()];
    waiting.set(true);
    while (waiting.get() && this.held.getAndSet(true)) pause();
    waiting.set(false);
  }

  unlock(): void {
    for (let thread = 0; thread < this.threads; thread++) {
      const waiting = this.waiting[thread];
      if (waiting.get()) {
        waiting.set(false);
        return;
      }
    }
    this.held.set(false);
  }
}
