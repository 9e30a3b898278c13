// assignment: lock-free-set
// expect: less
// why: remove() returns false after 50 lost races, whether or not the key is there.
import { AtomicMarkableRef } from "interleave";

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

  add(key: number): boolean {
    for (;;) {
      const [pred, curr] = this.find(key);
      if (curr.key === key) return false;
      if (pred.next.compareAndSet(curr, new Node(key, curr), false, false)) return true;
    }
  }

  remove(key: number): boolean {
    for (let turns = 0; turns < 50; turns++) {
      const [pred, curr] = this.find(key);
      if (curr.key !== key) return false;
      const succ = curr.next.getReference();
      if (curr.next.compareAndSet(succ, succ, false, true)) {
        pred.next.compareAndSet(curr, succ, false, false);
        return true;
      }
    }
    return false;
  }

  has(key: number): boolean {
    let curr = this.head;
    while (curr.key < key) curr = curr.next.getReference()!;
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
