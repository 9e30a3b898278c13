// assignment: dining-philosophers
// expect: less
// why: A philosopher sleeps on the condition of its thread's number, and neighbours signal the seat's. Thread 1 in seat 0 is never woken by seat 1.
import { Mutex, threadCount, threadId } from "interleave";

export default class Table {
  private readonly mutex = new Mutex();
  private readonly turns;
  private readonly eating: boolean[];

  constructor(private readonly seats: number) {
    this.eating = new Array<boolean>(seats).fill(false);
    this.turns = Array.from({ length: Math.max(seats, threadCount()) }, () => this.mutex.newCondition());
  }

  pickUp(seat: number): void {
    this.mutex.lock();
    while (this.eating[(seat + 1) % this.seats] || this.eating[(seat + this.seats - 1) % this.seats])
      this.turns[threadId()].wait();
    this.eating[seat] = true;
    this.mutex.unlock();
  }

  putDown(seat: number): void {
    this.mutex.lock();
    this.eating[seat] = false;
    this.turns[(seat + 1) % this.seats].signalAll();
    this.turns[(seat + this.seats - 1) % this.seats].signalAll();
    this.mutex.unlock();
  }
}
