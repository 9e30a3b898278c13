// assignment: condition-variable
// expect: less
// why: signalAll compares positions that wrap at 2,048, so it wakes nobody when the line crosses the wrap.
import { Semaphore } from "interleave";

const POSITIONS = 2048;

export default class Monitor {
  private readonly entry = new Semaphore(1);
  private readonly waiters = new Map<number, Semaphore>();
  private head = 0;
  private tail = 0;

  lock(): void {
    this.entry.acquire();
  }

  unlock(): void {
    this.entry.release();
  }

  wait(): void {
    const wakeUp = new Semaphore(0);
    this.waiters.set(this.tail, wakeUp);
    this.tail = (this.tail + 1) % POSITIONS;
    this.unlock();
    wakeUp.acquire();
    this.lock();
  }

  signal(): void {
    if (this.head === this.tail) return;
    this.waiters.get(this.head)!.release();
    this.waiters.delete(this.head);
    this.head = (this.head + 1) % POSITIONS;
  }

  signalAll(): void {
    while (this.head < this.tail) this.signal();
  }
}
