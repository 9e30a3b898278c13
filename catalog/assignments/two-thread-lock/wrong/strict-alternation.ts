// fails: No deadlock
// why: a thread that no longer wants the lock never passes the turn back.
import { AtomicInt, threadId } from "interleave";

export default class TwoThreadLock {
  private readonly turn = new AtomicInt(0);

  lock(): void {
    while (this.turn.get() !== threadId()) {}
  }

  unlock(): void {
    this.turn.set(1 - threadId());
  }
}
