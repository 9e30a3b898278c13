// assignment: condition-variable
// expect: less
// why: With eight waiters the ring looks empty, so signalAll() leaves them all asleep.
import { Semaphore } from "interleave";

const SIZE = 8;

export default class Monitor {
  private readonly entry = new Semaphore(1);
  private readonly ring: (Semaphore | null)[] = new Array<Semaphore | null>(SIZE).fill(null);
  private head = 0;
  private tail = 0;

  lock(): void {
    this.entry.acquire();
  }

  unlock(): void {
    this.entry.release();
  }

  wait(): void {
    const mine = new Semaphore(0);
    this.ring[this.tail] = mine;
    this.tail = (this.tail + 1) % SIZE;
    this.unlock();
    mine.acquire();
    this.lock();
  }

  signal(): void {
    if (this.head === this.tail) return;
    this.ring[this.head]!.release();
    this.ring[this.head] = null;
    this.head = (this.head + 1) % SIZE;
  }

  signalAll(): void {
    while (this.head !== this.tail) this.signal();
  }
}
