// fails: No deadlock
// why: a thread that comes straight back locks its node again before its successor has seen it unlocked.
import { AtomicBool, AtomicRef, ThreadLocal } from "interleave";

class QueueNode {
  readonly locked = new AtomicBool(false);
}

export default class LocalSpinLock {
  private readonly tail = new AtomicRef(new QueueNode());
  private readonly mine = new ThreadLocal(() => new QueueNode());

  lock(): void {
    const node = this.mine.get();
    node.locked.set(true);
    const predecessor = this.tail.getAndSet(node);
    while (predecessor.locked.get()) {}
  }

  unlock(): void {
    this.mine.get().locked.set(false);
  }
}
