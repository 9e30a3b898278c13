// fails: Mutual exclusion, more threads
// why: a level of a filter holds back one thread, not half of them, so two levels do not serve four threads.
import { AtomicIntArray, threadId } from "interleave";

export default class NThreadLock {
  private readonly level: AtomicIntArray;
  private readonly victim: AtomicIntArray;

  constructor(private readonly threads: number) {
    this.level = new AtomicIntArray(threads);
    this.victim = new AtomicIntArray(threads);
  }

  lock(): void {
    const me = threadId();
    for (let level = 1; level <= Math.ceil(Math.log2(this.threads)); level++) {
      this.level.set(me, level);
      this.victim.set(level, me);
      for (let other = 0; other < this.threads; other++) {
        while (other !== me && this.level.get(other) >= level && this.victim.get(level) === me) {}
      }
    }
  }

  unlock(): void {
    this.level.set(threadId(), 0);
  }
}
