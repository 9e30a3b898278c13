// fails: No data races
// why: priorityOf() reads a plain field without the mutex.
import { Mutex, Semaphore, threadId } from "interleave";

class Contender {
  readonly turn = new Semaphore(0);
  readonly held: Lock[] = [];
  wanted: Lock | null = null;
  effective: number;

  constructor(readonly base: number) {
    this.effective = base;
  }
}

class Lock {
  holder: Contender | null = null;
  readonly waiters: Contender[] = [];
}

export default class InheritingLocks {
  private readonly mutex = new Mutex();
  private readonly locks: Lock[];
  private readonly threads: Contender[];

  constructor(count: number, priorities: number[]) {
    this.locks = Array.from({ length: count }, () => new Lock());
    this.threads = priorities.map((base) => new Contender(base));
  }

  lock(id: number): void {
    const me = this.threads[threadId()];
    const lock = this.locks[id];
    this.mutex.lock();
    if (lock.holder === null) this.give(lock, me);
    else {
      me.wanted = lock;
      lock.waiters.push(me);
      for (let holder: Contender | null = lock.holder; holder; holder = holder.wanted?.holder ?? null)
        holder.effective = Math.max(holder.effective, me.effective);
    }
    this.mutex.unlock();
    me.turn.acquire();
  }

  unlock(id: number): void {
    const me = this.threads[threadId()];
    const lock = this.locks[id];
    this.mutex.lock();
    lock.holder = null;
    me.held.splice(me.held.indexOf(lock), 1);
    me.effective = Math.max(me.base, ...me.held.flatMap(({ waiters }) => waiters.map(({ effective }) => effective)));
    if (lock.waiters.length > 0) {
      // The most urgent waiter has nothing to inherit from the rest.
      const next = lock.waiters.reduce((best, waiter) => (waiter.effective > best.effective ? waiter : best));
      lock.waiters.splice(lock.waiters.indexOf(next), 1);
      next.wanted = null;
      this.give(lock, next);
    }
    this.mutex.unlock();
  }

  priorityOf(thread: number): number {
    return this.threads[thread].effective;
  }

  private give(lock: Lock, thread: Contender): void {
    lock.holder = thread;
    thread.held.push(lock);
    thread.turn.release();
  }
}
