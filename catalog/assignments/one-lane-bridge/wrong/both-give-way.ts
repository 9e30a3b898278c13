// fails: No deadlock or lost wake-up
// why: cars at both ends of an empty bridge each wait for the other.
import { Mutex } from "interleave";

export default class Bridge {
  private readonly mutex = new Mutex();
  private readonly changed = this.mutex.newCondition();
  private readonly crossing = [0, 0];
  private readonly waiting = [0, 0];

  constructor(private readonly capacity: number) {}

  enter(direction: number): void {
    this.mutex.lock();
    this.waiting[direction]++;
    while (!this.mayEnter(direction)) this.changed.wait();
    this.waiting[direction]--;
    this.crossing[direction]++;
    this.mutex.unlock();
  }

  leave(direction: number): void {
    this.mutex.lock();
    this.crossing[direction]--;
    this.changed.signalAll();
    this.mutex.unlock();
  }

  private mayEnter(direction: number): boolean {
    if (this.crossing[1 - direction] > 0 || this.crossing[direction] === this.capacity) return false;
    return this.waiting[1 - direction] === 0;
  }
}
