// fails: Of two threads, one is passed at most once
// why: The holder can leave and come back any number of times before a waiter looks.
import { AtomicBool, pause } from "interleave";

export default class BoundedBypassLock {
  private readonly held = new AtomicBool(false);

  lock(): void {
    while (this.held.getAndSet(true)) pause();
  }

  unlock(): void {
    this.held.set(false);
  }
}
