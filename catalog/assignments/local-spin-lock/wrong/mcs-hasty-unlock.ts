// fails: No deadlock
// why: a successor that has swapped the tail but not yet linked itself is never handed the lock.
import { AtomicBool, AtomicRef, ThreadLocal, pause } from "interleave";

class QueueNode {
  readonly waiting = new AtomicBool(true);
  readonly next = new AtomicRef<QueueNode | null>(null);
}

export default class LocalSpinLock {
  private readonly tail = new AtomicRef<QueueNode | null>(null);
  private readonly mine = new ThreadLocal(() => new QueueNode());

  lock(): void {
    const node = new QueueNode();
    this.mine.set(node);
    const predecessor = this.tail.getAndSet(node);
    if (predecessor === null) return;
    predecessor.next.set(node);
    while (node.waiting.get()) pause();
  }

  unlock(): void {
    const node = this.mine.get();
    const successor = node.next.get();
    if (successor === null) this.tail.compareAndSet(node, null);
    else successor.waiting.set(false);
  }
}
