// assignment: dining-philosophers
// expect: less
// why: A fork records its holder's thread id, and the id that equals the number of seats also means free.
import { Mutex, threadId } from "interleave";

export default class Table {
  private readonly mutex = new Mutex();
  private readonly freed = this.mutex.newCondition();
  private readonly holders: number[];
  private readonly nobody: number;

  constructor(private readonly seats: number) {
    this.nobody = seats;
    this.holders = new Array<number>(seats).fill(this.nobody);
  }

  pickUp(seat: number): void {
    const right = (seat + 1) % this.seats;
    this.mutex.lock();
    while (this.holders[seat] !== this.nobody || this.holders[right] !== this.nobody) this.freed.wait();
    this.holders[seat] = threadId();
    this.holders[right] = threadId();
    this.mutex.unlock();
  }

  putDown(seat: number): void {
    this.mutex.lock();
    this.holders[seat] = this.nobody;
    this.holders[(seat + 1) % this.seats] = this.nobody;
    this.freed.signalAll();
    this.mutex.unlock();
  }
}
