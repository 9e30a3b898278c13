// assignment: rendezvous-channel
// expect: less
// why: A sender knows its offer by its value and a 5-bit tag, so an equal offer 32 sends later keeps it asleep.
import { Mutex } from "interleave";

const TAG_MASK = 31;

export default class Channel {
  private readonly mutex = new Mutex();
  private readonly changed = this.mutex.newCondition();
  private offer: number | null = null;
  private tag = 0;

  send(value: number): void {
    this.mutex.lock();
    while (this.offer !== null) this.changed.wait();
    const tag = (this.tag + 1) & TAG_MASK;
    this.tag = tag;
    this.offer = value;
    this.changed.signalAll();
    while (this.offer === value && this.tag === tag) this.changed.wait();
    this.mutex.unlock();
  }

  receive(): number {
    this.mutex.lock();
    while (this.offer === null) this.changed.wait();
    const value = this.offer;
    this.offer = null;
    this.changed.signalAll();
    this.mutex.unlock();
    return value;
  }
}
