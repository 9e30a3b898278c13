import { AtomicInt, pause } from "interleave";

export default class SpinLock {
  private readonly next = new AtomicInt(0);
  private readonly serving = new AtomicInt(0);

  lock(): void {
    // A ticket only has to be unique. The lock is handed over through `serving`.
    const ticket = this.next.getAndIncrement("relaxed");
    while (this.serving.get("acquire") !== ticket) pause();
  }

  unlock(): void {
    this.serving.set(this.serving.get("relaxed") + 1, "release");
  }
}
