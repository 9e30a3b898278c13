// fails: All threads agree on when it is done
// why: A complete() can lose, and its thread then be told that the future is not done.
import { AtomicBool, Semaphore } from "interleave";

export default class Future {
  private readonly claimed = new AtomicBool(false);
  private readonly done = new AtomicBool(false);
  private readonly turnstile = new Semaphore(0);
  private value = 0;

  complete(value: number): boolean {
    if (this.claimed.getAndSet(true)) return false;
    this.value = value;
    this.done.set(true);
    this.turnstile.release();
    return true;
  }

  get(): number {
    this.turnstile.acquire();
    this.turnstile.release();
    return this.value;
  }

  isDone(): boolean {
    return this.done.get();
  }
}
