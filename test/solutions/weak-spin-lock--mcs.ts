// assignment: weak-spin-lock
// expect: full
// why: a queue lock, whose nodes are published as well as the data.
import { AtomicBool, AtomicRef, pause } from "interleave";

class Node {
  readonly waits = new AtomicBool(true);
  readonly next = new AtomicRef<Node | null>(null);
}

export default class SpinLock {
  private readonly tail = new AtomicRef<Node | null>(null);
  private holder: Node | null = null;

  lock(): void {
    const node = new Node();
    const before = this.tail.getAndSet(node, "acq_rel");
    if (before !== null) {
      before.next.set(node, "release");
      while (node.waits.get("acquire")) pause();
    }
    this.holder = node;
  }

  unlock(): void {
    const node = this.holder!;
    if (this.tail.compareAndSet(node, null, "release")) return;
    let next = node.next.get("acquire");
    while (next === null) next = node.next.get("acquire");
    next.waits.set(false, "release");
  }
}
