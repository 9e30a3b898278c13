// fails: Of four threads, one is passed at most three times
// why: A thread that just misses one batch can be last in the next, so a rival passes it twice.
import { AtomicBool, pause, threadId } from "interleave";

export default class BoundedBypassLock {
  private readonly held = new AtomicBool(false);
  private readonly waiting: AtomicBool[];
  private batch: AtomicBool[] = [];

  constructor(threads: number) {
    this.waiting = Array.from({ length: threads }, () => new AtomicBool(false));
  }

  lock(): void {
    const waiting = this.waiting[threadId()];
    waiting.set(true);
    while (waiting.get() && this.held.getAndSet(true)) pause();
    waiting.set(false);
  }

  unlock(): void {
    if (this.batch.length === 0) this.batch = this.waiting.filter((waiting) => waiting.get());
    (this.batch.pop() ?? this.held).set(false);
  }
}
