// fails: get() waits for the value
// why: get() trusts the flag, which is set before the value is stored.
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
    if (this.claimed.get()) return this.value;
    this.turnstile.acquire();
    this.turnstile.release();
    return this.value;
  }

  isDone(): boolean {
    return this.claimed.get();
  }
}
