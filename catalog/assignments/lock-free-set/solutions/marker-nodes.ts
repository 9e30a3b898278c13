import { AtomicRef } from "interleave";

/** A node with no key is a marker: the node before it has been removed, and its own link never changes. */
class Node {
  readonly next: AtomicRef<Node | null>;

  constructor(
    readonly key: number | null,
    next: Node | null,
  ) {
    this.next = new AtomicRef(next);
  }
}

// A removal only adds a marker. Whoever comes by next unlinks the node, and that may be a look-up.
export default class MarkerSet {
  private readonly head = new Node(-Infinity, null);

  add(key: number): boolean {
    for (;;) {
      const [pred, curr] = this.find(key);
      if (curr?.key === key) return false;
      if (pred.next.compareAndSet(curr, new Node(key, curr))) return true;
    }
  }

  remove(key: number): boolean {
    for (;;) {
      const [, curr, succ] = this.find(key);
      if (curr?.key !== key) return false;
      if (curr.next.compareAndSet(succ, new Node(null, succ))) return true;
    }
  }

  has(key: number): boolean {
    return this.find(key)[1]?.key === key;
  }

  /** The first node that is present and not below the key, with its neighbours. None of them is a marker. */
  private find(key: number): [Node, Node | null, Node | null] {
    let pred = this.head;
    let curr = pred.next.get();
    while (curr !== null) {
      const succ = curr.next.get();
      if (succ?.key === null) {
        const rest = succ.next.get();
        const isUnlinked = pred.next.compareAndSet(curr, rest);
        if (!isUnlinked) pred = this.head;
        curr = isUnlinked ? rest : pred.next.get();
      } else if (curr.key! >= key) return [pred, curr, succ];
      else [pred, curr] = [curr, succ];
    }
    return [pred, null, null];
  }
}
