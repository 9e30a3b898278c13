// assignment: lock-free-queue
// expect: full
// why: Claims values inside their nodes, moves each end every other call, and links dead heads to themselves.
import { AtomicRef } from "interleave";

class Node {
  readonly next = new AtomicRef<Node | null>(null);
  readonly item: AtomicRef<number | undefined>;

  constructor(item?: number) {
    this.item = new AtomicRef(item);
  }
}

export default class LockFreeQueue {
  private readonly head = new AtomicRef(new Node());
  private readonly tail = new AtomicRef(this.head.get());

  enqueue(value: number): void {
    const fresh = new Node(value);
    const tail = this.tail.get();
    for (let node = tail; ; ) {
      const next = node.next.get();
      if (next !== null) node = next === node ? this.head.get() : next;
      else if (node.next.compareAndSet(null, fresh)) {
        if (node !== tail) this.tail.compareAndSet(tail, fresh);
        return;
      }
    }
  }

  dequeue(): number | undefined {
    restart: for (;;) {
      const head = this.head.get();
      for (let node = head; ; ) {
        const item = node.item.getAndSet(undefined);
        if (item !== undefined) {
          if (node !== head) this.moveHead(head, node.next.get() ?? node);
          return item;
        }
        const next = node.next.get();
        if (next === node) continue restart;
        if (next === null) {
          this.moveHead(head, node);
          return undefined;
        }
        node = next;
      }
    }
  }

  private moveHead(from: Node, to: Node): void {
    if (from !== to && this.head.compareAndSet(from, to)) from.next.set(from);
  }
}
