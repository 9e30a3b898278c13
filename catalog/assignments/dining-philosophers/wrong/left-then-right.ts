// fails: No deadlock or livelock
// why: Everybody can hold one fork and wait for the other.
import { Mutex } from "interleave";

export default class Table {
  private readonly forks: Mutex[];

  constructor(private readonly seats: number) {
    this.forks = Array.from({ length: seats }, () => new Mutex());
  }

  pickUp(seat: number): void {
    const next = (seat + 1) % this.seats;
    this.forks[seat].lock();
    this.forks[next].lock();
  }

  putDown(seat: number): void {
    this.forks[seat].unlock();
    this.forks[(seat + 1) % this.seats].unlock();
  }
}
