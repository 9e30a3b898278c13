// assignment: barrier
// expect: full
// why: The phase wraps at 8 bits, and a waiter spins 200,000 times before it sleeps.
import { AtomicInt } from "interleave";

export default class B {
  private readonly arrived = new AtomicInt(0);
  private readonly phase = new AtomicInt(0);
  constructor(private readonly parties: number) {}
  await(): void {
    const phase = this.phase.get();
    if (this.arrived.getAndAdd(1) === this.parties - 1) {
      this.arrived.set(0);
      this.phase.set((phase + 1) & 255);
      this.phase.notifyAll();
      return;
    }
    let spins = 0;
    while (this.phase.get() === phase) {
      if (spins < 200_000) spins++;
      else this.phase.wait(phase);
    }
  }
}
