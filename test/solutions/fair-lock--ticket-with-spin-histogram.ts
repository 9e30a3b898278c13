// assignment: fair-lock
// expect: full
// why: A ticket lock that counts its spins, and delays by its distance from the front.
import { AtomicInt, AtomicIntArray, pause } from "interleave";

export default class TicketLock {
  private readonly next = new AtomicInt(0);
  private readonly serving = new AtomicInt(0);
  private readonly histogram = new AtomicIntArray(8);

  lock(): void {
    const ticket = this.next.getAndIncrement();
    let spins = 0;
    for (let now = this.serving.get(); now !== ticket; now = this.serving.get()) {
      spins++;
      Array.from({ length: ticket - now }, () => 0).forEach(() => pause());
    }
    this.histogram.getAndAdd(Math.min(spins, 7), 1);
  }

  unlock(): void {
    this.serving.set(this.serving.get() + 1);
  }
}
