// assignment: condition-variable
// expect: full
// why: A signal only moves the newest waiter to a ready set, and unlock hands the lock straight to it.
import { Semaphore } from "interleave";

export default class Monitor {
  private readonly entry = new Semaphore(1);
  private readonly waiting: Semaphore[] = [];
  private readonly ready = new Set<Semaphore>();
  private readonly spare: Semaphore[] = [];

  lock(): void {
    this.entry.acquire();
  }

  unlock(): void {
    const [heir = this.entry] = this.ready;
    this.ready.delete(heir);
    heir.release();
  }

  wait(): void {
    const bed = this.spare.pop() ?? new Semaphore(0);
    this.waiting.push(bed);
    this.unlock();
    bed.acquire();
    this.spare.push(bed);
  }

  signal(): void {
    const bed = this.waiting.pop();
    if (bed) this.ready.add(bed);
  }

  signalAll(): void {
    while (this.waiting.length) this.signal();
  }
}
