import { Mutex } from "interleave";

export default class Table {
  private readonly mutex = new Mutex();
  private readonly changed = this.mutex.newCondition();
  private readonly eating: boolean[];

  constructor(private readonly seats: number) {
    this.eating = new Array<boolean>(seats).fill(false);
  }

  pickUp(seat: number): void {
    const left = (seat + this.seats - 1) % this.seats;
    const right = (seat + 1) % this.seats;
    this.mutex.lock();
    while (this.eating[left] || this.eating[right]) this.changed.wait();
    this.eating[seat] = true;
    this.mutex.unlock();
  }

  putDown(seat: number): void {
    this.mutex.lock();
    this.eating[seat] = false;
    this.changed.signalAll();
    this.mutex.unlock();
  }
}
