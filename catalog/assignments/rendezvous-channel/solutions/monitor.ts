import { Mutex } from "interleave";

export default class Channel {
  private readonly mutex = new Mutex();
  private readonly changed = this.mutex.newCondition();
  private offer: { value: number } | null = null;

  send(value: number): void {
    const mine = { value };
    this.mutex.lock();
    while (this.offer !== null) this.changed.wait();
    this.offer = mine;
    this.changed.signalAll();
    while (this.offer === mine) this.changed.wait();
    this.mutex.unlock();
  }

  receive(): number {
    this.mutex.lock();
    while (this.offer === null) this.changed.wait();
    const { value } = this.offer;
    this.offer = null;
    this.changed.signalAll();
    this.mutex.unlock();
    return value;
  }
}
