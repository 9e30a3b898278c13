import { AtomicBool, pause } from "interleave";

export default class SpinLock {
  private readonly held = new AtomicBool(false);

  lock(): void {
    while (!this.held.compareAndSet(false, true, "acquire")) pause();
  }

  unlock(): void {
    this.held.set(false, "release");
  }
}
