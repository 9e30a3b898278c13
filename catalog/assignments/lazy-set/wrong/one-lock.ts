// fails: Distant keys do not interfere
// why: the walk takes no lock, but every change takes the same one.
import { AtomicBool, AtomicRef, Mutex } from "interleave";

class Node {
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
  private readonly mutex = new Mutex();
  private readonly head = new Node(-Infinity, new Node(Infinity, null));

  add(key: number): boolean {
    const [pred, curr] = this.lockWindow(key);
    if (curr.key !== key) pred.next.set(new Node(key, curr));
    this.mutex.unlock();
    return curr.key !== key;
  }

  remove(key: number): boolean {
    const [pred, curr] = this.lockWindow(key);
    if (curr.key === key) {
      curr.removed.set(true);
      pred.next.set(curr.next.get());
    }
    this.mutex.unlock();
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
    for (;;) {
      const [pred, curr] = this.find(key);
      this.mutex.lock();
      if (!pred.removed.get() && !curr.removed.get() && pred.next.get() === curr) return [pred, curr];
      this.mutex.unlock();
    }
  }
}
