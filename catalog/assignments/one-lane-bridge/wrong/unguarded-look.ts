// fails: No data races
// why: a car looks at the line after unlocking, to see whether there is anyone to wake.
import { Mutex } from "interleave";

export default class Bridge {
  private readonly mutex = new Mutex();
  private readonly changed = this.mutex.newCondition();
  private readonly line: object[] = [];
  private readonly crossing = [0, 0];

  constructor(private readonly capacity: number) {}

  enter(direction: number): void {
    const car = {};
    this.mutex.lock();
    this.line.push(car);
    while (this.line[0] !== car || !this.hasRoom(direction)) this.changed.wait();
    this.line.shift();
    this.crossing[direction]++;
    this.changed.signalAll();
    this.mutex.unlock();
  }

  leave(direction: number): void {
    this.mutex.lock();
    this.crossing[direction]--;
    this.mutex.unlock();
    if (this.line.length === 0) return;
    this.mutex.lock();
    this.changed.signalAll();
    this.mutex.unlock();
  }

  private hasRoom(direction: number): boolean {
    return this.crossing[1 - direction] === 0 && this.crossing[direction] < this.capacity;
  }
}
