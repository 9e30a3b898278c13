// assignment: rendezvous-channel
// expect: full
// why: Senders and receivers run the same code over one stack of waiters, newest first.
import { Mutex, Semaphore } from "interleave";

const REQUEST = Symbol();
type Parcel = number | typeof REQUEST;

class Waiter {
  readonly matched = new Semaphore(0);
  reply: Parcel = REQUEST;

  constructor(
    readonly parcel: Parcel,
    readonly below: Waiter | null,
  ) {}
}

export default class Channel {
  private readonly mutex = new Mutex();
  private top: Waiter | null = null;

  send(value: number): void {
    this.meet(value);
  }

  receive(): number {
    return this.meet(REQUEST) as number;
  }

  private meet(parcel: Parcel): Parcel {
    this.mutex.lock();
    const top = this.top;
    if (top !== null && typeof top.parcel !== typeof parcel) {
      this.top = top.below;
      this.mutex.unlock();
      top.reply = parcel;
      top.matched.release();
      return top.parcel;
    }
    const me = (this.top = new Waiter(parcel, top));
    this.mutex.unlock();
    me.matched.acquire();
    return me.reply;
  }
}
