// fails: Mutual exclusion
// why: once the tickets wrap round, a thread finds its slot still open from the last time.
import { AtomicInt, AtomicIntArray, pause } from "interleave";

export default class LocalSpinLock {
  private readonly isOpen: AtomicIntArray;
  private readonly tickets = new AtomicInt(0);
  private heldSlot = 0;

  constructor(private readonly slots: number) {
    this.isOpen = new AtomicIntArray(slots);
    this.isOpen.set(0, 1);
  }

  lock(): void {
    const slot = this.tickets.getAndIncrement() % this.slots;
    while (this.isOpen.get(slot) === 0) pause();
    this.heldSlot = slot;
  }

  unlock(): void {
    this.isOpen.set((this.heldSlot + 1) % this.slots, 1);
  }
}
