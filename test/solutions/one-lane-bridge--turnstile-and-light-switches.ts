// assignment: one-lane-bridge
// expect: full
// why: The first car of a side takes the lane and the last frees it. A car that waits for the lane holds up all behind it.
import { Mutex, Semaphore } from "interleave";

export default class Bridge {
  private turnstile = new Mutex();
  private lane = new Semaphore(1);
  private sides = [0, 1].map(() => ({ lock: new Mutex(), cars: 0 }));
  private room: Semaphore;

  constructor(capacity: number) {
    this.room = new Semaphore(capacity);
  }

  enter(direction: number): void {
    const side = this.sides[direction];
    this.turnstile.lock();
    side.lock.lock();
    if (++side.cars === 1) this.lane.acquire();
    side.lock.unlock();
    this.turnstile.unlock();
    this.room.acquire();
  }

  leave(direction: number): void {
    const side = this.sides[direction];
    this.room.release();
    side.lock.lock();
    if (--side.cars === 0) this.lane.release();
    side.lock.unlock();
  }
}
