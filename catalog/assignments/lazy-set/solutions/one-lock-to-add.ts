import { AtomicBool, AtomicRef, Mutex } from "interleave";

class Node {
  readonly mutex = new Mutex();
  readonly removed = new AtomicBool(false);
  readonly next: AtomicRef<Node | null>;

  constructor(
    readonly key: number,
    next: Node | null,
  ) {
    this.next = new AtomicRef(next);
  }
}

// A node's lock guards its link and the removal of its successor, so `add` needs only one. A call that would change
// nothing takes none. The list has no last sentinel.
export default class LazySet {
  private readonly head = new Node(-Infinity, null);

  add(key: number): boolean {
    for (;;) {
      const [pred, curr] = this.find(key);
      if (curr?.key === key && !curr.removed.get()) return false;
      if (!this.lockIfLinked(pred, curr)) continue;
      pred.next.set(new Node(key, curr));
      pred.mutex.unlock();
      return true;
    }
  }

  remove(key: number): boolean {
    for (;;) {
      const [pred, curr] = this.find(key);
      if (curr?.key !== key) return false;
      if (!this.lockIfLinked(pred, curr)) continue;
      curr.mutex.lock();
      curr.removed.set(true);
      pred.next.set(curr.next.get());
      curr.mutex.unlock();
      pred.mutex.unlock();
      return true;
    }
  }

  has(key: number): boolean {
    const [, curr] = this.find(key);
    return curr?.key === key && !curr.removed.get();
  }

  private find(key: number): [Node, Node | null] {
    for (let pred = this.head; ;) {
      const curr = pred.next.get();
      if (curr === null || curr.key >= key) return [pred, curr];
      pred = curr;
    }
  }

  private lockIfLinked(pred: Node, curr: Node | null): boolean {
    pred.mutex.lock();
    const isLinked = !pred.removed.get() && pred.next.get() === curr;
    if (!isLinked) pred.mutex.unlock();
    return isLinked;
  }
}
