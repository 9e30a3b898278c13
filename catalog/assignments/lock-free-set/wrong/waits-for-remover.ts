// fails: Lock-free
// why: a search that meets a marked node starts again until the remover, who may have stopped, unlinks it.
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
    for (;;) {
      const [pred, curr] = this.find(key);
      if (curr.key !== key) return false;
      const succ = curr.next.getReference();
      if (curr.next.compareAndSet(succ, succ, false, true)) {
        if (!pred.next.compareAndSet(curr, succ, false, false)) this.find(key, key);
        return true;
      }
    }
  }

  has(key: number): boolean {
    let curr = this.head;
    while (curr.key < key) curr = curr.next.getReference()!;
    return curr.key === key && !curr.next.isMarked();
  }

  /** Finds the nodes on either side of the key, unlinking the caller's own marked node. */
  private find(key: number, removing?: number): [Node, Node] {
    restart: for (;;) {
      let pred = this.head;
      let curr = pred.next.getReference()!;
      for (;;) {
        const [succ, marked] = curr.next.get();
        if (marked) {
          if (curr.key !== removing || !pred.next.compareAndSet(curr, succ, false, false)) continue restart;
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
