// fails: Waiting threads sleep
// why: A waiter keeps taking the mutex to look.
import { Mutex, sleep, threadId } from "interleave";

const NONE = -1;

export default class InheritingLocks {
  private readonly mutex = new Mutex();
  private readonly holders: number[];
  /** By thread: the lock that it waits for. */
  private readonly wanted: number[];

  constructor(
    count: number,
    private readonly priorities: number[],
  ) {
    this.holders = new Array<number>(count).fill(NONE);
    this.wanted = priorities.map(() => NONE);
  }

  lock(id: number): void {
    const me = threadId();
    this.mutex.lock();
    this.wanted[me] = id;
    while (this.holders[id] !== NONE || this.isOutranked(me, id)) {
      this.mutex.unlock();
      sleep(1);
      this.mutex.lock();
    }
    this.wanted[me] = NONE;
    this.holders[id] = me;
    this.mutex.unlock();
  }

  unlock(id: number): void {
    this.mutex.lock();
    this.holders[id] = NONE;
    this.mutex.unlock();
  }

  priorityOf(thread: number): number {
    this.mutex.lock();
    const priority = this.effective(thread);
    this.mutex.unlock();
    return priority;
  }

  private isOutranked(me: number, id: number): boolean {
    return this.wanted.some(
      (wanted, other) => wanted === id && other !== me && this.effective(other) > this.effective(me),
    );
  }

  private effective(thread: number): number {
    let priority = this.priorities[thread];
    this.wanted.forEach((wanted, other) => {
      if (wanted !== NONE && this.holders[wanted] === thread) priority = Math.max(priority, this.effective(other));
    });
    return priority;
  }
}
