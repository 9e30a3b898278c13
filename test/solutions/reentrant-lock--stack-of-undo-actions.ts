// assignment: reentrant-lock
// expect: full
// why: Each hold pushes an undo action on a per-thread stack, over a benaphore that first tries seven times.
import { AtomicInt, Semaphore, ThreadLocal, pause, randomInt, sleep } from "interleave";

export default class ReentrantLock {
  private readonly contenders = new AtomicInt(0);
  private readonly handOver = new Semaphore(0);
  private readonly undo = new ThreadLocal((): (() => void)[] => []);

  lock(): void {
    const undo = this.undo.get();
    if (undo.length > 0) {
      undo.push(() => pause());
      return;
    }
    if (!this.tryOften(7) && this.contenders.getAndAdd(1) > 0) this.handOver.acquire();
    undo.push(() => {
      if (this.contenders.getAndAdd(-1) > 1) this.handOver.release();
    });
  }

  unlock(): void {
    this.undo.get().pop()!();
  }

  holdCount(): number {
    return this.undo.get().length;
  }

  private tryOften(tries: number): boolean {
    if (this.contenders.compareAndSet(0, 1)) return true;
    sleep(randomInt(1000));
    return tries > 1 && this.tryOften(tries - 1);
  }
}
