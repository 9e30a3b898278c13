import { Mutex } from "interleave";

export default class Future {
  private readonly mutex = new Mutex();
  private readonly filled = this.mutex.newCondition();
  private value: number | null = null;

  complete(value: number): boolean {
    this.mutex.lock();
    const wins = this.value === null;
    if (wins) {
      this.value = value;
      this.filled.signalAll();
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
