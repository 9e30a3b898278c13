// assignment: lock-free-set
// expect: less
// why: A look-up starts at a remembered node, which may have been removed long ago.
import { AtomicMarkableRef, AtomicRef } from "interleave";

class Node {
  readonly next: AtomicMarkableRef<Node | null>; // marked once this node is removed

  constructor(
    readonly key: number,
    next: Node | null,
  ) {
    this.next = new AtomicMarkableRef(next, false);
  }
}

export default class HarrisSet {
  private readonly head = new Node(-Infinity, new Node(Infinity, null));
  private readonly finger = new AtomicRef(this.head);

  add(key: number): boolean {
    for (;;) {
      const [pred, curr] = this.find(key);
      if (curr.key === key) return false;
      if (pred.next.compareAndSet(curr, new Node(key, curr), false, false)) return true;
    }
  }

  remove(key: number): boolean {
    for (;;) {
      const [pred, curr] = this.find(key);
      if (curr.key !== key) return false;
      const succ = curr.next.getReference();
      if (curr.next.compareAndSet(succ, succ, false, true)) {
        pred.next.compareAndSet(curr, succ, false, false);
        return true;
      }
    }
  }

  has(key: number): boolean {
    const finger = this.finger.get();
    let curr = finger.key < key ? finger : this.head;
    for (let hops = 1; curr.key < key; hops++) {
      if (hops === 96) this.finger.set(curr);
      curr = curr.next.getReference()!;
    }
    return curr.key === key && !curr.next.isMarked();
  }

  /** Finds the nodes on either side of the key, unlinking marked nodes on the way. */
  private find(key: number): [Node, Node] {
    restart: for (;;) {
      let pred = this.head;
      let curr = pred.next.getReference()!;
      for (;;) {
        const [succ, marked] = curr.next.get();
        if (marked) {
          if (!pred.next.compareAndSet(curr, succ, false, false)) continue restart;
        } else if (curr.key >= key) {
          return [pred, curr];
        } else {
          pred = curr;
        }
        curr = succ!;
      }
    }
  }
}
