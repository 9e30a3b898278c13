// fails: No data races
// why: a waiter reads its slot while the holder writes it.
import { AtomicInt, pause } from "interleave";

export default class LocalSpinLock {
  private readonly isOpen: boolean[];
  private readonly tickets = new AtomicInt(0);
  private heldSlot = 0;

  constructor(private readonly slots: number) {
    this.isOpen = Array.from({ length: slots }, (_, slot) => slot === 0);
  }

  lock(): void {
    const slot = this.tickets.getAndIncrement() % this.slots;
    while (!this.isOpen[slot]) pause();
    this.isOpen[slot] = false;
    this.heldSlot = slot;
  }

  unlock(): void {
    this.isOpen[(this.heldSlot + 1) % this.slots] = true;
  }
}
