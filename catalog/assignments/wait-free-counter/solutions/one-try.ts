import { AtomicInt, threadCount, threadId } from "interleave";

// An increment tries a common counter once. If it loses, it counts in a place that only its own thread writes.
// Each part only grows, and by one at a time, so any sum read here was the total at some moment of the call.
export default class OneTryCounter {
  private readonly common = new AtomicInt(0);
  private readonly lost = Array.from({ length: threadCount() }, () => new AtomicInt(0));

  increment(): void {
    const seen = this.common.get();
    if (this.common.compareAndSet(seen, seen + 1)) return;
    const own = this.lost[threadId()];
    own.set(own.get() + 1);
  }

  get(): number {
    return this.lost.reduce((sum, part) => sum + part.get(), this.common.get());
  }
}
