import { AtomicBool, AtomicInt, AtomicRef, ThreadLocal } from "interleave";

/** A futex for one thread. It remembers a wake-up that comes early. */
class Parker {
  private readonly permit = new AtomicInt(0);

  park(): void {
    this.permit.wait(0);
    this.permit.set(0);
  }

  unpark(): void {
    this.permit.set(1);
    this.permit.notify();
  }
}

class QueueNode {
  readonly released = new AtomicBool(false);
  readonly successor = new AtomicRef<Parker | null>(null);
}

export default class FutexMutex {
  private readonly tail = new AtomicRef<QueueNode | null>(null);
  private readonly parker = new ThreadLocal(() => new Parker());
  /** Only the holder uses it. */
  private held: QueueNode | null = null;

  lock(): void {
    const node = new QueueNode();
    const predecessor = this.tail.getAndSet(node);
    if (predecessor !== null) {
      // Each side writes its own field before it reads the other's, so at least one of them notices.
      predecessor.successor.set(this.parker.get());
      while (!predecessor.released.get()) this.parker.get().park();
    }
    this.held = node;
  }

  unlock(): void {
    const node = this.held!;
    node.released.set(true);
    node.successor.get()?.unpark();
  }
}
