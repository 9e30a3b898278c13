// fails: Of twelve threads, one is passed at most eleven times
// why: The holder looks at only eight of the other threads.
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
    for (let distance = 1; distance < Math.min(this.threads, 9); distance++) {
      const waiting = this.waiting[(threadId() + distance) % this.threads];
      if (waiting.get()) {
        waiting.set(false);
        return;
      }
    }
    this.held.set(false);
  }
}
