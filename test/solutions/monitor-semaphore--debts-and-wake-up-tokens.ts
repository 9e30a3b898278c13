// assignment: monitor-semaphore
// expect: full
// why: The count goes negative, sleepers consume wake-up tokens, and it logs the last 37 queue lengths.
import { Mutex } from "interleave";

export default class CountingSemaphore {
  readonly #mutex = new Mutex();
  readonly #woken = this.#mutex.newCondition();
  readonly #queueLengths: number[] = [];
  #balance: number;
  #tokens = 0;
  // eslint-disable-next-line no-unused-private-class-members -- a statistic that nothing reads is the point
  #falseAlarms = 0;

  constructor(permits: number) {
    this.#balance = permits;
  }

  acquire(): void {
    this.#mutex.lock();
    if (--this.#balance < 0) {
      if (this.#queueLengths.push(-this.#balance) > 37) this.#queueLengths.shift();
      for (this.#woken.wait(); this.#tokens === 0; this.#woken.wait()) this.#falseAlarms++;
      this.#tokens--;
    }
    this.#mutex.unlock();
  }

  release(): void {
    this.#mutex.lock();
    if (this.#balance++ < 0) {
      this.#tokens++;
      this.#woken.signal();
    }
    this.#mutex.unlock();
  }
}
