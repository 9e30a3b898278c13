// assignment: two-thread-lock
// expect: less
// why: Every 20,000 turns a waiter lowers its flag and raises it without giving way again, so both may enter.
import { AtomicBool, AtomicInt, pause, sleep, threadId } from "interleave";

const TURNS_BETWEEN_RESTS = 20_000;

export default class TwoThreadLock {
  private readonly wants = [new AtomicBool(false), new AtomicBool(false)];
  private readonly victim = new AtomicInt(0);

  lock(): void {
    const me = threadId();
    this.wants[me].set(true);
    this.victim.set(me);
    let turns = 0;
    while (this.wants[1 - me].get() && this.victim.get() === me) {
      pause();
      turns += 1;
      if (turns === TURNS_BETWEEN_RESTS) {
        this.wants[me].set(false);
        sleep(10);
        this.wants[me].set(true);
        turns = 0;
      }
    }
  }

  unlock(): void {
    this.wants[threadId()].set(false);
  }
}
