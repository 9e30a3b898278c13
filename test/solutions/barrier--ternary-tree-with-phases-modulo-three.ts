// assignment: barrier
// expect: full
// why: Gathers up a ternary tree of futexes that hold the phase modulo 3, polling 23 times before it sleeps.
import { AtomicInt, pause, threadId } from "interleave";

class Beacon {
  private readonly phase = new AtomicInt(0);

  show(phase: number): void {
    this.phase.set(phase);
    this.phase.notifyAll();
  }

  awaitPhase(phase: number): void {
    let polls = 23;
    for (let seen = this.phase.get(); seen !== phase; seen = this.phase.get()) {
      if (polls > 0) for (let rest = polls--; rest; rest >>= 1) pause();
      else this.phase.wait(seen);
    }
  }
}

export default class Barrier {
  private readonly arrived: Beacon[];
  private readonly phases: number[];

  constructor(parties: number) {
    this.arrived = Array.from({ length: parties }, () => new Beacon());
    this.phases = this.arrived.map(() => 0);
  }

  await(): void {
    const me = threadId();
    const phase = (this.phases[me] = (this.phases[me] + 1) % 3);
    for (const child of this.arrived.slice(3 * me + 1, 3 * me + 4)) child.awaitPhase(phase);
    this.arrived[me].show(phase);
    if (me > 0) this.arrived[0].awaitPhase(phase);
  }
}
