// fails: No starvation
// why: a thread gives way to every lower number, so thread 0 can keep the others out for ever.
import { AtomicIntArray, pause, threadId } from "interleave";

export default class NThreadLock {
  private readonly wants: AtomicIntArray;

  constructor(private readonly threads: number) {
    this.wants = new AtomicIntArray(threads);
  }

  lock(): void {
    const me = threadId();
    do {
      this.wants.set(me, 0);
      while (this.anyWants(0, me)) pause();
      this.wants.set(me, 1);
    } while (this.anyWants(0, me));
    while (this.anyWants(me + 1, this.threads)) pause();
  }

  unlock(): void {
    this.wants.set(threadId(), 0);
  }

  private anyWants(from: number, to: number): boolean {
    for (let other = from; other < to; other++) {
      if (this.wants.get(other) === 1) return true;
    }
    return false;
  }
}
