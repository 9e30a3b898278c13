// fails: No deadlock or livelock
// why: Everybody can take one fork, fail to get the other and put it back, in step and for ever.
import { Mutex } from "interleave";

export default class Table {
  private readonly forks: Mutex[];

  constructor(private readonly seats: number) {
    this.forks = Array.from({ length: seats }, () => new Mutex());
  }

  pickUp(seat: number): void {
    const next = (seat + 1) % this.seats;
    while (true) {
      this.forks[seat].lock();
      if (this.forks[next].tryLock()) return;
      this.forks[seat].unlock();
    }
  }

  putDown(seat: number): void {
    this.forks[seat].unlock();
    this.forks[(seat + 1) % this.seats].unlock();
  }
}
