// assignment: dining-philosophers
// expect: full
// why: It tries left then right 100 times, and then takes the forks in order.
import { Mutex } from "interleave";

export default class T {
  private readonly forks: Mutex[];
  constructor(private readonly seats: number) {
    this.forks = Array.from({ length: seats }, () => new Mutex());
  }
  pickUp(seat: number): void {
    const next = (seat + 1) % this.seats;
    for (let i = 0; i < 100; i++) {
      if (!this.forks[seat].tryLock()) continue;
      if (this.forks[next].tryLock()) return;
      this.forks[seat].unlock();
    }
    this.forks[Math.min(seat, next)].lock();
    this.forks[Math.max(seat, next)].lock();
  }
  putDown(seat: number): void {
    this.forks[seat].unlock();
    this.forks[(seat + 1) % this.seats].unlock();
  }
}
