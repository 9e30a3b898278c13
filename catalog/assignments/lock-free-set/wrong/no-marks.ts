// fails: Linearizable
// why: a compareAndSet on a node that has just been unlinked still succeeds, so the update is lost.
import { AtomicRef } from "interleave";

class Node {
  readonly next: AtomicRef<Node | null>;

  constructor(
    readonly key: number,
    next: Node | null,
  ) {
    this.next = new AtomicRef(next);
  }
}

export default class UnmarkedSet {
  private readonly head = new Node(-Infinity, new Node(Infinity, null));

  add(key: number): boolean {
    for (;;) {
      const [pred, curr] = this.find(key);
      if (curr.key === key) return false;
      if (pred.next.compareAndSet(curr, new Node(key, curr))) return true;
    }
  }

  remove(key: number): boolean {
    for (;;) {
      const [pred, curr] = this.find(key);
      if (curr.key !== key) return false;
      if (pred.next.compareAndSet(curr, curr.next.get())) return true;
    }
  }

  has(key: number): boolean {
    const [, curr] = this.find(key);
    return curr.key === key;
  }

  private find(key: number): [Node, Node] {
    let pred = this.head;
    let curr = pred.next.get()!;
    while (curr.key < key) {
      pred = curr;
      curr = curr.next.get()!;
    }
    return [pred, curr];
  }
}
