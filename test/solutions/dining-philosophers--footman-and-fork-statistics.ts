// assignment: dining-philosophers
// expect: full
// why: A footman seats all but one, everyone takes the left fork first, and each fork counts its uses by seat.
import { Semaphore } from "interleave";

class Fork {
  private readonly free = new Semaphore(1, true);
  private readonly uses = new Map<string, number>();

  take(seat: number): void {
    this.free.acquire();
    const user = `seat ${seat}`;
    this.uses.set(user, (this.uses.get(user) ?? 0) + 1);
  }

  drop(): void {
    this.free.release();
  }
}

export default class Table {
  private readonly footman: Semaphore;
  private readonly forks: Fork[];

  constructor(seats: number) {
    this.footman = new Semaphore(seats - 1);
    this.forks = Array.from({ length: seats }, () => new Fork());
  }

  pickUp(seat: number): void {
    this.footman.acquire();
    this.forks.at(seat - 1)!.take(seat);
    this.forks[seat].take(seat);
    this.footman.release();
  }

  putDown(seat: number): void {
    this.forks.at(seat - 1)!.drop();
    this.forks[seat].drop();
  }
}
