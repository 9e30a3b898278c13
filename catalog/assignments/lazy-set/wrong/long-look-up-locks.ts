// fails: Look-ups are wait-free at full size
// why: far down the list, has waits for each node's lock.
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
    this.unlockWindow(pred, curr);
    return curr.key !== key;
  }

  remove(key: number): boolean {
    const [pred, curr] = this.lockWindow(key);
    if (curr.key === key) {
      curr.removed.set(true);
      pred.next.set(curr.next.get());
    }
    this.unlockWindow(pred, curr);
    return curr.key === key;
  }

  has(key: number): boolean {
    let curr = this.head;
    for (let hops = 0; curr.key < key; hops++) {
      if (hops > 120) {
        curr.mutex.lock();
        curr.mutex.unlock();
      }
      curr = curr.next.get()!;
    }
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
      pred.mutex.lock();
      curr.mutex.lock();
      if (!pred.removed.get() && !curr.removed.get() && pred.next.get() === curr) return [pred, curr];
      this.unlockWindow(pred, curr);
    }
  }

  private unlockWindow(pred: Node, curr: Node): void {
    curr.mutex.unlock();
    pred.mutex.unlock();
  }
}
