// assignment: futex-mutex
// expect: full
// why: A CLH queue whose waiters poll until a fractional patience decays, then sleep on the node ahead.
import { AtomicInt, AtomicRef, sleep } from "interleave";

enum Turn {
  Over,
  Running,
  Watched,
}

export default class FutexMutex {
  private readonly tail = new AtomicRef(new AtomicInt(Turn.Over));
  private current = this.tail.get();

  lock(): void {
    const mine = new AtomicInt(Turn.Running);
    const ahead = this.tail.getAndSet(mine);
    for (let patience = 1; patience > 0.01 && ahead.get() !== Turn.Over; patience *= 0.93) {
      sleep(Math.ceil(1 / patience));
    }
    if (ahead.compareAndSet(Turn.Running, Turn.Watched)) {
      while (ahead.get() === Turn.Watched) ahead.wait(Turn.Watched);
    }
    this.current = mine;
  }

  unlock(): void {
    const mine = this.current;
    if (mine.getAndSet(Turn.Over) === Turn.Watched) mine.notify();
  }
}
