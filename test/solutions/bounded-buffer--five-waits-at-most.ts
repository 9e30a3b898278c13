// assignment: bounded-buffer
// expect: less
// why: take() on an empty buffer wakes five times for no reason, and then returns a value that nobody put.
import { Mutex } from "interleave";

export default class BoundedBuffer {
  private readonly mutex = new Mutex();
  private readonly changed = this.mutex.newCondition();
  private readonly items: number[] = [];
  private puts = 0;

  constructor(private readonly capacity: number) {}

  put(value: number): void {
    this.mutex.lock();
    while (this.items.length === this.capacity) this.changed.wait();
    this.items.push(value);
    this.puts++;
    this.changed.signalAll();
    this.mutex.unlock();
  }

  take(): number {
    this.mutex.lock();
    let idle = 0;
    while (this.items.length === 0 && idle < 5) {
      const seen = this.puts;
      this.changed.wait();
      idle = this.puts === seen ? idle + 1 : 0;
    }
    const value = this.items.shift() ?? 0;
    this.changed.signalAll();
    this.mutex.unlock();
    return value;
  }
}
