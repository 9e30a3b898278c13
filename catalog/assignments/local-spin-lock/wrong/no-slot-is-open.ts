// fails: One thread gets the lock
// why: the first thread waits for a release that nobody will make.
import { AtomicInt, AtomicIntArray, pause } from "interleave";

export default class LocalSpinLock {
  private readonly isOpen: AtomicIntArray;
  private readonly tickets = new AtomicInt(0);
  private heldSlot = 0;

  constructor(private readonly slots: number) {
    this.isOpen = new AtomicIntArray(slots);
  }

  lock(): void {
    const slot = this.tickets.getAndIncrement() % this.slots;
    while (this.isOpen.get(slot) === 0) pause();
    this.isOpen.set(slot, 0);
    this.heldSlot = slot;
  }

  unlock(): void {
    this.isOpen.set((this.heldSlot + 1) % this.slots, 1);
  }
}
