// fails: Lock-free
// why: a thread that stops while it holds the flag stops everyone else.
import { AtomicBool, pause } from "interleave";

export default class SpinLockedStack {
  private readonly busy = new AtomicBool(false);
  private readonly items: number[] = [];

  push(value: number): void {
    while (!this.busy.compareAndSet(false, true)) pause();
    this.items.push(value);
    this.busy.set(false);
  }

  pop(): number | undefined {
    while (!this.busy.compareAndSet(false, true)) pause();
    const value = this.items.pop();
    this.busy.set(false);
    return value;
  }
}
