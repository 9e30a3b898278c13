// fails: The lock protects plain data
// why: with relaxed tickets, a thread that comes to a used slot may still see the 1 that let an earlier thread in.
import { AtomicInt, AtomicIntArray, pause, threadCount } from "interleave";

export default class SpinLock {
  private readonly mayEnter = new AtomicIntArray(threadCount());
  private readonly tickets = new AtomicInt(0);
  private held = 0;

  constructor() {
    this.mayEnter.set(0, 1, "relaxed");
  }

  lock(): void {
    const slot = this.tickets.getAndIncrement("relaxed") % this.mayEnter.length;
    while (this.mayEnter.get(slot, "acquire") === 0) pause();
    this.mayEnter.set(slot, 0, "relaxed");
    this.held = slot;
  }

  unlock(): void {
    this.mayEnter.set((this.held + 1) % this.mayEnter.length, 1, "release");
  }
}
