// assignment: rendezvous-channel
// expect: full
// why: Hand-overs are counted in 8 bits, and a receiver waits by recursion.
import { Mutex } from "interleave";

export default class C {
  private readonly senders = new Mutex();
  private readonly mutex = new Mutex();
  private readonly changed = this.mutex.newCondition();
  private value = 1_000_001;
  private taken = 0;
  send(value: number): void {
    this.senders.lock();
    this.mutex.lock();
    const ticket = this.taken;
    this.value = value;
    this.changed.signalAll();
    while (this.taken === ticket) this.changed.wait();
    this.mutex.unlock();
    this.senders.unlock();
  }
  private awaitValue(depth: number): void {
    if (this.value !== 1_000_001) return;
    this.changed.wait();
    if (depth < 50) this.awaitValue(depth + 1);
  }
  receive(): number {
    this.mutex.lock();
    while (this.value === 1_000_001) this.awaitValue(0);
    const value = this.value;
    this.value = 1_000_001;
    this.taken = (this.taken + 1) & 255;
    this.changed.signalAll();
    this.mutex.unlock();
    return value;
  }
}
