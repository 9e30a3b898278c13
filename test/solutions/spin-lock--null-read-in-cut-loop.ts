// assignment: spin-lock
// expect: less
// why: Every lock call throws a TypeError in Node, in the fourth turn of a loop that is taken for a delay.
import { AtomicBool, pause, sleep } from "interleave";

class Policy {
  constructor(readonly ticks: number) {}
}

export default class SpinLock {
  private readonly held = new AtomicBool(false);

  lock(): void {
    const quick = { ticks: 1 };
    const slow = null as Policy | null;
    for (let turn = 0; turn < 10; turn++) sleep((turn < 3 ? quick : slow!).ticks);
    while (this.held.getAndSet(true)) pause();
  }

  unlock(): void {
    this.held.set(false);
  }
}
