// assignment: monitor-semaphore
// expect: full
// why: It lets the mutex go and looks again 2,000 times before it waits.
import { Mutex, pause } from "interleave";

export default class S {
  private readonly mutex = new Mutex();
  private readonly free = this.mutex.newCondition();
  private wakeUps = 0;
  constructor(private permits: number) {}
  acquire(): void {
    this.mutex.lock();
    for (let i = 0; i < 2000 && this.permits === 0; i++) {
      this.mutex.unlock();
      pause();
      this.mutex.lock();
    }
    while (this.permits === 0) {
      this.free.wait();
      this.wakeUps++;
    }
    this.permits--;
    this.mutex.unlock();
  }
  release(): void {
    this.mutex.lock();
    this.permits++;
    this.free.signal();
    this.mutex.unlock();
  }
}
