// assignment: future
// expect: full
// why: One reference holds the result as text or a stack of waiters, each of which wakes the next.
import { AtomicRef, BinarySemaphore } from "interleave";

export default class Future {
  private readonly state = new AtomicRef<string | BinarySemaphore | null>(null);

  complete(value: number): boolean {
    const state = this.state.get();
    if (typeof state === "string") return false;
    if (!this.state.compareAndSet(state, `${value}`)) return this.complete(value);
    state?.release();
    return true;
  }

  get(): number {
    const state = this.state.get();
    if (typeof state === "string") return +state;
    const bed = new BinarySemaphore(false);
    if (this.state.compareAndSet(state, bed)) {
      bed.acquire();
      state?.release();
    }
    return this.get();
  }

  isDone(): boolean {
    return typeof this.state.get() === "string";
  }
}
