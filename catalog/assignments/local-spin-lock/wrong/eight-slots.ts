// fails: Right at full size
// why: with more than eight threads, two wait at one slot.
import { AtomicInt, AtomicIntArray, ThreadLocal, pause } from "interleave";

export default class LocalSpinLock {
  private readonly isOpen: AtomicIntArray;
  private readonly tickets = new AtomicInt(0);
  private readonly mine = new ThreadLocal(() => 0);
  private readonly slots = 8;

  constructor() {
    this.isOpen = new AtomicIntArray(this.slots);
    this.isOpen.set(0, 1);
  }

  lock(): void {
    const slot = this.tickets.getAndIncrement() % this.slots;
    while (this.isOpen.get(slot) === 0) pause();
    this.mine.set(slot);
  }

  unlock(): void {
    this.isOpen.set(this.mine.get(), 0);
    this.isOpen.set((this.mine.get() + 1) % this.slots, 1);
  }
}
