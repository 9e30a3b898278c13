// fails: Many senders and receivers
// why: A second sender can take the receipt that was meant for the first.
import { Semaphore } from "interleave";

export default class Channel {
  private readonly empty = new Semaphore(1);
  private readonly offered = new Semaphore(0);
  private readonly taken = new Semaphore(0);
  private value = 0;

  send(value: number): void {
    this.empty.acquire();
    this.value = value;
    this.offered.release();
    this.taken.acquire();
  }

  receive(): number {
    this.offered.acquire();
    const value = this.value;
    this.taken.release();
    this.empty.release();
    return value;
  }
}
