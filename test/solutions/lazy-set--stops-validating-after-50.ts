// assignment: lazy-set
// expect: less
// why: After 50 failed validations add() goes ahead unchecked, and links its key after a node that has been removed.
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

export default class LazySet {
  private readonly head = new Node(-Infinity, new Node(Infinity, null));

  add(key: number): boolean {
    const [pred, curr] = this.lockWindow(key);
    if (curr.key !== key) pred.next.set(new Node(key, curr));
    curr.mutex.unlock();
    pred.mutex.unlock();
    return curr.key !== key;
  }

  remove(key: number): boolean {
    const [pred, curr] = this.lockWindow(key);
    if (curr.key === key) {
      curr.removed.set(true);
      pred.next.set(curr.next.get());
    }
    curr.mutex.unlock();
    pred.mutex.unlock();
    return curr.key === key;
  }

  has(key: number): boolean {
    const [, curr] = this.find(key);
    return curr.key === key && !curr.removed.get();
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

  private lockWindow(key: number): [Node, Node] {
    for (let tries = 0; ; tries++) {
      const [pred, curr] = this.find(key);
      pred.mutex.lock();
      curr.mutex.lock();
      if (tries === 50 || (!pred.removed.get() && !curr.removed.get() && pred.next.get() === curr)) return [pred, curr];
      curr.mutex.unlock();
      pred.mutex.unlock();
    }
  }
}
