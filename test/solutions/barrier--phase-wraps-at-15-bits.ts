// assignment: barrier
// expect: less
// why: In phase 32,768 the number wraps to 0, so a waiter never sees it grow past its own.
import { AtomicInt, pause } from "interleave";

export default class Barrier {
  private readonly arrived = new AtomicInt(0);
  private readonly phase = new AtomicInt(0);

  constructor(private readonly parties: number) {}

  await(): void {
    const mine = this.phase.get();
    if (this.arrived.incrementAndGet() === this.parties) {
      this.arrived.set(0);
      this.phase.set((mine + 1) & 0x7fff);
      return;
    }
    while (this.phase.get() <= mine) pause();
  }
}
