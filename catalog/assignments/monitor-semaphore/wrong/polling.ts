// fails: Waiting threads sleep
// why: A thread that finds no permit keeps taking the mutex to look again.
import { Mutex } from "interleave";

export default class CountingSemaphore {
  private readonly mutex = new Mutex(true);

  constructor(private permits: number) {}

  acquire(): void {
    this.mutex.lock();
    while (this.permits === 0) {
      this.mutex.unlock();
      this.mutex.lock();
    }
    this.permits--;
    this.mutex.unlock();
  }

  release(): void {
    this.mutex.lock();
    this.permits++;
    this.mutex.unlock();
  }
}
