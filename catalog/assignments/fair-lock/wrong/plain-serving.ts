// fails: No data races
import { AtomicInt, pause } from "interleave";

export default class FairLock {
  private readonly next = new AtomicInt(0);
  private serving = 0;

  lock(): void {
    const ticket = this.next.getAndIncrement();
    while (this.serving !== ticket) pause();
  }

  unlock(): void {
    this.serving++;
  }
}
