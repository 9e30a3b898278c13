// assignment: dining-philosophers
// expect: less
// why: pickUp() sorts the forks as text and putDown() assumes numbers. With 11 seats, putDown(9) frees fork 10 twice and fork 9 never.
import { Semaphore } from "interleave";

export default class Table {
  private readonly forks: Semaphore[];

  constructor(private readonly seats: number) {
    this.forks = Array.from({ length: seats }, () => new Semaphore(1));
  }

  pickUp(seat: number): void {
    for (const fork of this.forksOf(seat)) this.forks[fork].acquire();
  }

  putDown(seat: number): void {
    const [first] = this.forksOf(seat);
    this.forks[first].release();
    this.forks[Math.max(seat, (seat + 1) % this.seats)].release();
  }

  private forksOf(seat: number): number[] {
    return [seat, (seat + 1) % this.seats].sort();
  }
}
