// fails: One thread completes and gets
// why: The first get() uses up the only permit.
import { AtomicBool, Semaphore } from "interleave";

export default class Future {
  private readonly claimed = new AtomicBool(false);
  private readonly turnstile = new Semaphore(0);
  private value = 0;

  complete(value: number): boolean {
    if (this.claimed.getAndSet(true)) return false;
    this.value = value;
    this.turnstile.release();
    return true;
  }

  get(): number {
    this.turnstile.acquire();
    return this.value;
  }

  isDone(): boolean {
    return this.claimed.get();
  }
}
