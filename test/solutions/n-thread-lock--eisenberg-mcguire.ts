// assignment: n-thread-lock
// expect: full
// why: Eisenberg and McGuire's lock passes a turn round the threads.
import { AtomicInt, AtomicIntArray, threadId } from "interleave";

enum State {
  Idle,
  Waiting,
  Active,
}
export default class L {
  private readonly flags: AtomicIntArray;
  private readonly turn = new AtomicInt(0);
  constructor(private readonly threads: number) {
    this.flags = new AtomicIntArray(threads);
  }
  lock(): void {
    const me = threadId();
    const n = this.threads;
    for (;;) {
      this.flags.set(me, State.Waiting);
      let i = this.turn.get();
      while (i !== me) i = this.flags.get(i) !== State.Idle ? this.turn.get() : (i + 1) % n;
      this.flags.set(me, State.Active);
      i = 0;
      while (i < n && (i === me || this.flags.get(i) !== State.Active)) i++;
      if (i >= n && (this.turn.get() === me || this.flags.get(this.turn.get()) === State.Idle)) break;
    }
    this.turn.set(me);
  }
  unlock(): void {
    let i = (this.turn.get() + 1) % this.threads;
    while (this.flags.get(i) === State.Idle) i = (i + 1) % this.threads;
    this.turn.set(i);
    this.flags.set(threadId(), State.Idle);
  }
}
