import { Mutex, Semaphore } from "interleave";

interface Waiter {
  priority: number;
  turn: Semaphore;
}

/** The holder picks its successor, so the lock is never free while a thread waits. Equals go in order of arrival. */
export default class PriorityLock {
  private readonly mutex = new Mutex();
  private readonly queue: Waiter[] = [];
  private held = false;

  lock(priority: number): void {
    this.mutex.lock();
    if (!this.held) {
      this.held = true;
      this.mutex.unlock();
      return;
    }
    const turn = new Semaphore(0);
    const place = this.queue.findLastIndex((waiter) => waiter.priority >= priority) + 1;
    this.queue.splice(place, 0, { priority, turn });
    this.mutex.unlock();
    turn.acquire();
  }

  unlock(): void {
    this.mutex.lock();
    const next = this.queue.shift();
    if (next) next.turn.release();
    else this.held = false;
    this.mutex.unlock();
  }
}
