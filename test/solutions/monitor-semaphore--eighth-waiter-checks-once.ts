// assignment: monitor-semaphore
// expect: less
// why: An eighth waiter sleeps under an if, so it may wake and take a permit that is not there.
import { Mutex } from "interleave";

const FRONT_SEATS = 7;

export default class CountingSemaphore {
  private readonly mutex = new Mutex();
  private readonly front = this.mutex.newCondition();
  private readonly overflow = this.mutex.newCondition();
  private seated = 0;

  constructor(private permits: number) {}

  acquire(): void {
    this.mutex.lock();
    if (this.seated < FRONT_SEATS) {
      this.seated += 1;
      while (this.permits <= 0) this.front.wait();
      this.seated -= 1;
    } else if (this.permits <= 0) {
      this.overflow.wait();
    }
    this.permits -= 1;
    this.mutex.unlock();
  }

  release(): void {
    this.mutex.lock();
    this.permits += 1;
    if (this.permits <= this.seated) this.front.signal();
    else this.overflow.signal();
    this.mutex.unlock();
  }
}
