// fails: The first value wins
// why: Two threads can both see the future empty, and both win.
import { AtomicBool, Semaphore } from "interleave";

export default class Future {
  private readonly claimed = new AtomicBool(false);
  private readonly turnstile = new Semaphore(0);
  private value = 0;

  complete(value: number): boolean {
    if (this.claimed.get()) return false;
    this.claimed.set(true);
    this.value = value;
    this.turnstile.release();
    return true;
  }

  get(): number {
    this.turnstile.acquire();
    this.turnstile.release();
    return this.value;
  }

  isDone(): boolean {
    return this.claimed.get();
  }
}
