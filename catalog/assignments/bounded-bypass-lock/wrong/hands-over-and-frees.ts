// fails: Mutual exclusion
// why: The lock is set free although a waiter has been given it.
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
    for (let distance = 1; distance < this.threads; distance++) {
      const waiting = this.waiting[(threadId() + distance) % this.threads];
      if (waiting.get()) {
        waiting.set(false);
        break;
      }
    }
    this.held.set(false);
  }
}
