// assignment: barrier
// expect: less
// why: The count of arrivals wraps at 65,536, which ends a phase early unless the parties divide that.
import { Mutex } from "interleave";

export default class Barrier {
  private readonly mutex = new Mutex();
  private readonly opened = this.mutex.newCondition();
  private arrivals = 0;
  private sense = false;

  constructor(private readonly parties: number) {}

  await(): void {
    this.mutex.lock();
    const sense = this.sense;
    this.arrivals = (this.arrivals + 1) & 0xffff;
    if (this.arrivals % this.parties === 0) {
      this.sense = !sense;
      this.opened.signalAll();
    }
    while (this.sense === sense) this.opened.wait();
    this.mutex.unlock();
  }
}
