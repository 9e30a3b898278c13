// assignment: lock-free-set
// expect: full
// why: Removes a node by linking a marker object after it, so it needs no markable reference.
import { AtomicInt, AtomicRef } from "interleave";

class Marker {
  constructor(readonly next: Node | null) {}
}

class Node {
  readonly link: AtomicRef<Node | Marker | null>;

  constructor(
    readonly key: number,
    next: Node | null,
  ) {
    this.link = new AtomicRef<Node | Marker | null>(next);
  }
}

export default class LockFreeSet {
  private static readonly restarts = new AtomicInt(0);
  private readonly head = new Node(NaN, null);

  add(key: number): boolean {
    for (;;) {
      const { before, node } = this.find(key);
      if (node?.key === key) return false;
      if (before.link.compareAndSet(node, new Node(key, node))) return true;
    }
  }

  remove(key: number): boolean {
    for (;;) {
      const { node } = this.find(key);
      if (node === null || node.key !== key) return false;
      const next = node.link.get();
      if (!(next instanceof Marker) && node.link.compareAndSet(next, new Marker(next))) return true;
    }
  }

  has(key: number): boolean {
    return this.find(key).node?.key === key;
  }

  private find(key: number): { before: Node; node: Node | null } {
    let before = this.head;
    for (;;) {
      const node = before.link.get();
      if (node instanceof Marker) {
        LockFreeSet.restarts.getAndAdd(1);
        before = this.head;
        continue;
      }
      if (node === null) return { before, node };
      const next = node.link.get();
      if (next instanceof Marker) before.link.compareAndSet(node, next.next);
      else if (node.key >= key) return { before, node };
      else before = node;
    }
  }
}
