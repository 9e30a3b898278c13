// fails: Nobody leaves a larger group early
// why: a thread waits only for its two neighbours, which is everyone in a ring of three but not in one of four.
import { AtomicIntArray, pause, threadId } from "interleave";

export default class Barrier {
  private readonly phases: AtomicIntArray;

  constructor(private readonly parties: number) {
    this.phases = new AtomicIntArray(parties);
  }

  await(): void {
    const me = threadId();
    const phase = this.phases.getAndAdd(me, 1) + 1;
    while (this.phases.get((me + 1) % this.parties) < phase) pause();
    while (this.phases.get((me + this.parties - 1) % this.parties) < phase) pause();
  }
}
