import { AtomicBool, pause } from "interleave";

export default class SpinLock {
  private readonly held = new AtomicBool(false);

  lock(): void {
    while (this.held.getAndSet(true)) pause();
  }

  unlock(): void {
    this.held.set(false);
  }
}
