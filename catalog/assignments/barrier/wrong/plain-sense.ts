// fails: No data races
// why: the waiters spin on a plain field while the last thread writes it.
import { AtomicInt, ThreadLocal, pause } from "interleave";

export default class Barrier {
  private readonly arrived = new AtomicInt(0);
  private sense = false;
  private readonly mySense = new ThreadLocal(() => false);

  constructor(private readonly parties: number) {}

  await(): void {
    const target = !this.mySense.get();
    this.mySense.set(target);
    if (this.arrived.incrementAndGet() === this.parties) {
      this.arrived.set(0);
      this.sense = target;
    } else {
      while (this.sense !== target) pause();
    }
  }
}
