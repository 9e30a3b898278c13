// fails: No deadlock
// why: A thread that raises its flag just after the holder has looked is never chosen.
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
    if (this.held.getAndSet(true)) while (waiting.get()) pause();
    waiting.set(false);
  }

  unlock(): void {
    for (let distance = 1; distance < this.threads; distance++) {
      const waiting = this.waiting[(threadId() + distance) % this.threads];
      if (waiting.get()) {
        waiting.set(false);
        return;
      }
    }
    this.held.set(false);
  }
}
