// assignment: future
// expect: less
// why: After 250,000 polls get waits under an if, so a wake-up with no signal returns a value never stored.
import { AtomicBool, AtomicInt, Mutex, pause } from "interleave";

const POLLS = 250_000;

export default class Future {
  private readonly mutex = new Mutex();
  private readonly filled = this.mutex.newCondition();
  private readonly done = new AtomicBool(false);
  private readonly value = new AtomicInt(0);

  complete(value: number): boolean {
    this.mutex.lock();
    const isFirst = !this.done.get();
    if (isFirst) {
      this.value.set(value);
      this.done.set(true);
      this.filled.signalAll();
    }
    this.mutex.unlock();
    return isFirst;
  }

  get(): number {
    for (let poll = 0; poll < POLLS; poll += 1) {
      if (this.done.get()) return this.value.get();
      pause();
    }
    this.mutex.lock();
    if (!this.done.get()) this.filled.wait();
    this.mutex.unlock();
    return this.value.get();
  }

  isDone(): boolean {
    return this.done.get();
  }
}
