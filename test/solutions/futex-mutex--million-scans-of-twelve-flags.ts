// assignment: futex-mutex
// expect: full
// why: Each of a million turns looks at 12 flags.
import { AtomicInt, AtomicIntArray, pause, threadId } from "interleave";

export default class L {
  private readonly state = new AtomicInt(0);
  private readonly inside = new AtomicIntArray(12);
  private seemsFree(): boolean {
    let sum = 0;
    for (let i = 0; i < 12; i++) sum += this.inside.get(i);
    return sum === 0;
  }
  lock(): void {
    for (let i = 0; i < 1_000_000 && !this.seemsFree(); i++) pause();
    while (this.state.getAndSet(1) === 1) this.state.wait(1);
    this.inside.set(threadId(), 1);
  }
  unlock(): void {
    this.inside.set(threadId(), 0);
    this.state.set(0);
    this.state.notify();
  }
}
