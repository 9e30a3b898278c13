// assignment: fair-lock
// expect: full
// why: Hemlock: unlock waits for its successor's acknowledgement, and waiters back off by Fibonacci numbers.
import { AtomicBool, AtomicInt, pause, threadId } from "interleave";

const NOBODY = -1;

function spinUntil(isDone: () => boolean): void {
  for (let [delay, next] = [1, 2]; !isDone(); [delay, next] = next > 100 ? [1, 2] : [next, delay + next]) {
    new Array<number>(delay).fill(0).forEach(() => pause());
  }
}

export default class FairLock {
  private readonly tail = new AtomicInt(NOBODY);
  private readonly grants: AtomicBool[];

  constructor(threads: number) {
    this.grants = Array.from({ length: threads }, () => new AtomicBool(false));
  }

  lock(): void {
    const ahead = this.tail.getAndSet(threadId());
    if (ahead !== NOBODY) spinUntil(() => this.grants[ahead].compareAndSet(true, false));
  }

  unlock(): void {
    if (this.tail.compareAndSet(threadId(), NOBODY)) return;
    const grant = this.grants[threadId()];
    grant.set(true);
    spinUntil(() => !grant.get());
  }
}
