// assignment: barrier
// expect: less
// why: After 20,000 spins it sleeps once and does not look again, so a spurious wake-up lets it leave before the other thread arrives.
import { AtomicInt, pause } from "interleave";

export default class Barrier {
  private readonly arrived = new AtomicInt(0);
  private readonly phase = new AtomicInt(0);

  constructor(private readonly parties: number) {}

  await(): void {
    const mine = this.phase.get();
    if (this.arrived.incrementAndGet() === this.parties) {
      this.arrived.set(0);
      this.phase.set(mine + 1);
      this.phase.notifyAll();
      return;
    }
    let budget = 20_000;
    do {
      if (this.phase.get() !== mine) return;
      pause();
    } while (--budget > 0);
    this.phase.wait(mine);
  }
}
