// fails: One thread gets the lock
// why: The lock goes to the next thread whether it wants it or not.
import { AtomicBool, pause, threadId } from "interleave";

export default class BoundedBypassLock {
  private readonly turns: AtomicBool[];

  constructor(private readonly threads: number) {
    this.turns = Array.from({ length: threads }, (_, thread) => new AtomicBool(thread === 0));
  }

  lock(): void {
    while (!this.turns[threadId()].getAndSet(false)) pause();
  }

  unlock(): void {
    this.turns[(threadId() + 1) % this.threads].set(true);
  }
}
