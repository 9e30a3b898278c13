import { AtomicBool, AtomicInt, pause, threadId } from "interleave";

export default class TwoThreadLock {
  private readonly wants = [new AtomicBool(false), new AtomicBool(false)];
  private readonly turn = new AtomicInt(0);

  lock(): void {
    const me = threadId();
    this.wants[me].set(true);
    while (this.wants[1 - me].get()) {
      if (this.turn.get() === me) continue;
      this.wants[me].set(false);
      while (this.turn.get() !== me) pause();
      this.wants[me].set(true);
    }
  }

  unlock(): void {
    const me = threadId();
    this.turn.set(1 - me);
    this.wants[me].set(false);
  }
}
