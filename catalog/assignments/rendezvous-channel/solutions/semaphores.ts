import { Mutex, Semaphore } from "interleave";

export default class Channel {
  private readonly sending = new Mutex();
  private readonly offered = new Semaphore(0);
  private readonly taken = new Semaphore(0);
  private value = 0;

  send(value: number): void {
    this.sending.lock();
    this.value = value;
    this.offered.release();
    this.taken.acquire();
    this.sending.unlock();
  }

  receive(): number {
    this.offered.acquire();
    const value = this.value;
    this.taken.release();
    return value;
  }
}
