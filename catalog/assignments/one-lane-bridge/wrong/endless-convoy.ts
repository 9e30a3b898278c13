// fails: Neither end starves
// why: cars keep joining a convoy while one waits at the other end.
import { Mutex, Semaphore } from "interleave";

export default class Bridge {
  private readonly mutex = new Mutex();
  private readonly room: Semaphore;
  private readonly gates = [new Semaphore(0), new Semaphore(0)];
  private readonly waiting = [0, 0];
  private readonly convoy = [0, 0];

  constructor(capacity: number) {
    this.room = new Semaphore(capacity);
  }

  enter(direction: number): void {
    const opposite = 1 - direction;
    this.mutex.lock();
    const mustWait = this.convoy[opposite] > 0;
    if (mustWait) this.waiting[direction]++;
    else this.convoy[direction]++;
    this.mutex.unlock();
    if (mustWait) this.gates[direction].acquire();
    this.room.acquire();
  }

  leave(direction: number): void {
    const opposite = 1 - direction;
    this.room.release();
    this.mutex.lock();
    if (--this.convoy[direction] === 0) {
      this.convoy[opposite] = this.waiting[opposite];
      this.waiting[opposite] = 0;
      this.gates[opposite].release(this.convoy[opposite]);
    }
    this.mutex.unlock();
  }
}
