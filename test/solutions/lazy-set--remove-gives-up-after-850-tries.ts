// assignment: lazy-set
// expect: less
// why: After 850 failed validations remove returns false, though the key was there all along.
import { AtomicBool, AtomicRef, Mutex } from "interleave";

const MAX_TRIES = 850;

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
    for (;;) {
      const [pred, curr] = this.find(key);
      if (!this.lockWindow(pred, curr)) continue;
      if (curr.key !== key) pred.next.set(new Node(key, curr));
      this.unlockWindow(pred, curr);
      return curr.key !== key;
    }
  }

  remove(key: number): boolean {
    for (let tries = 0; tries < MAX_TRIES; tries += 1) {
      const [pred, curr] = this.find(key);
      if (!this.lockWindow(pred, curr)) continue;
      if (curr.key === key) {
        curr.removed.set(true);
        pred.next.set(curr.next.get());
      }
      this.unlockWindow(pred, curr);
      return curr.key === key;
    }
    return false;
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

  /** Keeps both locks only if the nodes are still neighbours in the list. */
  private lockWindow(pred: Node, curr: Node): boolean {
    pred.mutex.lock();
    curr.mutex.lock();
    if (!pred.removed.get() && pred.next.get() === curr) return true;
    this.unlockWindow(pred, curr);
    return false;
  }

  private unlockWindow(pred: Node, curr: Node): void {
    curr.mutex.unlock();
    pred.mutex.unlock();
  }
}
