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
    this.permits++;
    this.available.signal();
    this.mutex.unlock();
  }
}
