// fails: Every release counts
// why: The second of two quick releases wakes nobody, so a thread sleeps while a permit is free.
import { Mutex } from "interleave";

export default class CountingSemaphore {
  private readonly mutex = new Mutex();
  private readonly available = this.mutex.newCondition();

  constructor(private permits: number) {}

  acquire(): void {
    this.mutex.lock();
    while (this.permits === 0) this.available.wait();
    this.permits--;
    this.mutex.unlock();
  }

  release(): void {
    this.mutex.lock();
    if (++this.permits === 1) this.available.signal();
    this.mutex.unlock();
  }
}
