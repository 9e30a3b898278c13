// fails: Waiting threads sleep
// fails: No data races
// why: The sender spins on a plain field until the receiver sets it.
import { Mutex, Semaphore } from "interleave";

export default class Channel {
  private readonly sending = new Mutex();
  private readonly offered = new Semaphore(0);
  private taken = false;
  private value = 0;

  send(value: number): void {
    this.sending.lock();
    this.value = value;
    this.taken = false;
    this.offered.release();
    while (!this.taken) {}
    this.sending.unlock();
  }

  receive(): number {
    this.offered.acquire();
    const value = this.value;
    this.taken = true;
    return value;
  }
}
