// fails: Non-neighbours eat together
// why: One lock is held for the whole meal.
import { Mutex } from "interleave";

export default class Table {
  private readonly mutex = new Mutex();

  pickUp(seat: number): void {
    this.mutex.lock();
  }

  putDown(seat: number): void {
    this.mutex.unlock();
  }
}
