// fails: Everybody leaves
// why: a fast thread arrives in the next phase before the count is reset, and its arrival is wiped out.
import { AtomicBool, AtomicInt, ThreadLocal, pause } from "interleave";

export default class Barrier {
  private readonly arrived = new AtomicInt(0);
  private readonly sense = new AtomicBool(false);
  private readonly mySense = new ThreadLocal(() => false);

  constructor(private readonly parties: number) {}

  await(): void {
    const target = !this.mySense.get();
    this.mySense.set(target);
    if (this.arrived.incrementAndGet() === this.parties) {
      this.sense.set(target);
      this.arrived.set(0);
    } else {
      while (this.sense.get() !== target) pause();
    }
  }
}
