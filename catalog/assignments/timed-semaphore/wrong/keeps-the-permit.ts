// fails: An interrupt wastes no permit
// why: A waiter that has been handed a permit throws, and takes it along.
import { interrupted, InterruptedError, Mutex, now, type Condition } from "interleave";

interface Waiter {
  readonly served: Condition;
  hasPermit: boolean;
}

export default class TimedSemaphore {
  private readonly mutex = new Mutex();
  private readonly queue: Waiter[] = [];

  constructor(private permits: number) {}

  acquire(): void {
    this.take(null);
  }

  tryAcquire(timeout: number): boolean {
    return this.take(now() + timeout);
  }

  release(): void {
    this.mutex.lock();
    this.addPermit();
    this.mutex.unlock();
  }

  private take(deadline: number | null): boolean {
    const me: Waiter = { served: this.mutex.newCondition(), hasPermit: false };
    this.mutex.lock();
    if (this.permits > 0) {
      this.permits--;
      me.hasPermit = true;
    } else this.queue.push(me);
    try {
      this.sleepUntil(deadline, me);
      if (interrupted()) throw new InterruptedError();
      return me.hasPermit;
    } finally {
      if (!me.hasPermit) this.queue.splice(this.queue.indexOf(me), 1);
      this.mutex.unlock();
    }
  }

  private sleepUntil(deadline: number | null, me: Waiter): void {
    while (!me.hasPermit) {
      if (deadline === null) me.served.wait();
      else {
        const left = deadline - now();
        if (left <= 0) return;
        me.served.wait(left);
      }
    }
  }

  private addPermit(): void {
    const next = this.queue.shift();
    if (next) {
      next.hasPermit = true;
      next.served.signal();
    } else this.permits++;
  }
}
