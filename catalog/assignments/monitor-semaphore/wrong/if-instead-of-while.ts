// fails: One permit admits one thread
// why: A woken thread does not look again, so it takes a permit that another thread has taken first.
import { Mutex } from "interleave";

export default class CountingSemaphore {
  private readonly mutex = new Mutex();
  private readonly available = this.mutex.newCondition();

  constructor(private permits: number) {}

  acquire(): void {
    this.mutex.lock();
    if (this.permits === 0) this.available.wait();
    this.permits--;
    this.mutex.unlock();
  }

  release(): void {
    this.mutex.lock();
    this.permits++;
    this.available.signal();
    this.mutex.unlock();
  }
}
