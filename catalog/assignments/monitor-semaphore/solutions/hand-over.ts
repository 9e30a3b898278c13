import { Mutex, type Condition } from "interleave";

interface Waiter {
  readonly served: Condition;
  hasPermit: boolean;
}

// A release gives its permit straight to the longest waiter, so no newcomer can take it first.
export default class CountingSemaphore {
  private readonly mutex = new Mutex();
  private readonly line: Waiter[] = [];

  constructor(private permits: number) {}

  acquire(): void {
    this.mutex.lock();
    if (this.permits > 0) this.permits--;
    else {
      const waiter = { served: this.mutex.newCondition(), hasPermit: false };
      this.line.push(waiter);
      while (!waiter.hasPermit) waiter.served.wait();
    }
    this.mutex.unlock();
  }

  release(): void {
    this.mutex.lock();
    const waiter = this.line.shift();
    if (waiter) {
      waiter.hasPermit = true;
      waiter.served.signal();
    } else this.permits++;
    this.mutex.unlock();
  }
}
