// assignment: bounded-buffer
// expect: full
// why: The ring doubles when it is full and halves when it is a quarter full.
import { Mutex } from "interleave";

export default class B {
  private readonly mutex = new Mutex();
  private readonly room = this.mutex.newCondition();
  private readonly data = this.mutex.newCondition();
  private items = [1_000_001];
  private head = 0;
  private size = 0;
  constructor(private readonly capacity: number) {}
  private resize(length: number): void {
    this.items = Array.from({ length }, (_, i) =>
      i < this.size ? this.items[(this.head + i) % this.items.length] : 1_000_001,
    );
    this.head = 0;
  }
  put(value: number): void {
    this.mutex.lock();
    while (this.size === this.capacity) this.room.wait();
    if (this.size === this.items.length) this.resize(this.size * 2);
    this.items[(this.head + this.size++) % this.items.length] = value;
    this.data.signal();
    this.mutex.unlock();
  }
  take(): number {
    this.mutex.lock();
    while (this.size === 0) this.data.wait();
    const value = this.items[this.head];
    this.head = (this.head + 1) % this.items.length;
    this.size--;
    if (this.items.length > 1 && this.size * 4 <= this.items.length) this.resize(this.items.length / 2);
    this.room.signal();
    this.mutex.unlock();
    return value;
  }
}
