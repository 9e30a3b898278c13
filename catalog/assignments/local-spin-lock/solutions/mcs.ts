import { AtomicBool, AtomicRef, ThreadLocal, pause } from "interleave";

class QueueNode {
  readonly waiting = new AtomicBool(false);
  readonly next = new AtomicRef<QueueNode | null>(null);
}

export default class LocalSpinLock {
  private readonly tail = new AtomicRef<QueueNode | null>(null);
  private readonly mine = new ThreadLocal(() => new QueueNode());

  lock(): void {
    const node = this.mine.get();
    const predecessor = this.tail.getAndSet(node);
    if (predecessor === null) return;
    node.waiting.set(true);
    predecessor.next.set(node);
    while (node.waiting.get()) pause();
  }

  unlock(): void {
    const node = this.mine.get();
    let successor = node.next.get();
    if (successor === null && this.tail.compareAndSet(node, null)) return;
    while (successor === null) successor = node.next.get();
    node.next.set(null);
    successor.waiting.set(false);
  }
}
