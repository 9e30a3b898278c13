import { Mutex } from "interleave";

export default class Barrier {
  private readonly mutex = new Mutex();
  private readonly opened = this.mutex.newCondition();
  private arrived = 0;
  private generation = 0;

  constructor(private readonly parties: number) {}

  await(): void {
    this.mutex.lock();
    const mine = this.generation;
    if (++this.arrived === this.parties) {
      this.arrived = 0;
      this.generation++;
      this.opened.signalAll();
    }
    while (this.generation === mine) this.opened.wait();
    this.mutex.unlock();
  }
}
