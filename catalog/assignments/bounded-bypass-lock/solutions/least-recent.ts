import { AtomicBool, pause, threadId } from "interleave";

/** The holder hands the lock to the waiter that had it longest ago, so no thread passes another twice. */
export default class BoundedBypassLock {
  private readonly held = new AtomicBool(false);
  private readonly waiting: AtomicBool[];
  /** The threads, with the latest holder last. Only the holder uses it. */
  private order: number[];

  constructor(threads: number) {
    this.waiting = Array.from({ length: threads }, () => new AtomicBool(false));
    this.order = this.waiting.map((_, thread) => thread);
  }

  lock(): void {
    const waiting = this.waiting[threadId()];
    waiting.set(true);
    while (waiting.get()) {
      if (this.held.compareAndSet(false, true)) waiting.set(false);
      else pause();
    }
  }

  unlock(): void {
    const me = threadId();
    const others = this.order.filter((thread) => thread !== me);
    this.order = [...others, me];
    if (!others.some((thread) => this.waiting[thread].compareAndSet(true, false))) this.held.set(false);
  }
}
