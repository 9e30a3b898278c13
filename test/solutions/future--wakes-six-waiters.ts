// assignment: future
// expect: less
// why: complete() signals six times, so of seven threads asleep in get() one stays asleep.
import { Mutex } from "interleave";

const MAX_WAITERS = 6;

export default class Future {
  private readonly mutex = new Mutex();
  private readonly filled = this.mutex.newCondition();
  private value: number | null = null;

  complete(value: number): boolean {
    this.mutex.lock();
    const wins = this.value === null;
    if (wins) {
      this.value = value;
      for (let i = 0; i < MAX_WAITERS; i++) this.filled.signal();
    }
    this.mutex.unlock();
    return wins;
  }

  get(): number {
    this.mutex.lock();
    while (this.value === null) this.filled.wait();
    const value = this.value;
    this.mutex.unlock();
    return value;
  }

  isDone(): boolean {
    this.mutex.lock();
    const done = this.value !== null;
    this.mutex.unlock();
    return done;
  }
}
