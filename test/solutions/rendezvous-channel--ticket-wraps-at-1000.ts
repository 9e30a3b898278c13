// assignment: rendezvous-channel
// expect: less
// why: The sender of the 1,000th value waits for the count of taken values to pass 999, but it wraps to 0.
import { Mutex } from "interleave";

export default class Channel {
  private readonly mutex = new Mutex();
  private readonly changed = this.mutex.newCondition();
  private slot: number | null = null;
  private taken = 0;

  send(value: number): void {
    this.mutex.lock();
    while (this.slot !== null) this.changed.wait();
    this.slot = value;
    const mine = this.taken;
    this.changed.signalAll();
    while (this.taken <= mine) this.changed.wait();
    this.mutex.unlock();
  }

  receive(): number {
    this.mutex.lock();
    while (this.slot === null) this.changed.wait();
    const value = this.slot;
    this.slot = null;
    this.taken = (this.taken + 1) % 1000;
    this.changed.signalAll();
    this.mutex.unlock();
    return value;
  }
}
