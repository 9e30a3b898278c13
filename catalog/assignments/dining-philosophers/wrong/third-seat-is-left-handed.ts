// fails: Tables of other sizes
// why: Seat 2 breaks the circle, but a table of two has no such seat.
import { Mutex } from "interleave";

export default class Table {
  private readonly forks: Mutex[];

  constructor(private readonly seats: number) {
    this.forks = Array.from({ length: seats }, () => new Mutex());
  }

  pickUp(seat: number): void {
    const next = (seat + 1) % this.seats;
    this.forks[seat === 2 ? next : seat].lock();
    this.forks[seat === 2 ? seat : next].lock();
  }

  putDown(seat: number): void {
    this.forks[seat].unlock();
    this.forks[(seat + 1) % this.seats].unlock();
  }
}
