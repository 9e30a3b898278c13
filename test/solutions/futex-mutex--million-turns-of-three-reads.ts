// assignment: futex-mutex
// expect: full
// why: A million turns of several steps each is still a bounded spin.
import { AtomicInt, pause, threadId } from "interleave";

export default class L {
  private readonly state = new AtomicInt(0);
  private readonly sleepers = new AtomicInt(0);
  private readonly owner = new AtomicInt(-1);
  lock(): void {
    let left = 1_000_000;
    do {
      if (this.owner.get() === -1 && this.state.get() === 0 && this.state.compareAndSet(0, 1)) {
        this.owner.set(threadId());
        return;
      }
      if (this.sleepers.get() > 4) break;
      pause();
    } while (--left !== 0);
    this.sleepers.getAndAdd(1);
    while (!this.state.compareAndSet(0, 1)) this.state.wait(1);
    this.sleepers.getAndAdd(-1);
    this.owner.set(threadId());
  }
  unlock(): void {
    this.owner.set(-1);
    this.state.set(0);
    if (this.sleepers.get() > 0) this.state.notify();
  }
}
