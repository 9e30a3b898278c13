// assignment: lazy-set
// expect: full
// why: Sorts downwards, locks one node to add, and after a lost race walks back from the removed node.
import { AtomicRef, Mutex } from "interleave";

class Node {
  readonly mutex = new Mutex();
  readonly next: AtomicRef<Node | null>;
  /** Set when the node leaves the set, to the node that was before it. */
  readonly back = new AtomicRef<Node | null>(null);

  constructor(
    readonly key: number,
    next: Node | null,
  ) {
    this.next = new AtomicRef(next);
  }
}

export default class LazySet {
  private readonly head = new Node(Number.MAX_SAFE_INTEGER, null);

  add(key: number): boolean {
    const [before, after] = this.lockBefore(key);
    const isAbsent = after?.key !== key;
    if (isAbsent) before.next.set(new Node(key, after));
    before.mutex.unlock();
    return isAbsent;
  }

  remove(key: number): boolean {
    const [before, node] = this.lockBefore(key);
    const isPresent = node !== null && node.key === key;
    if (isPresent) {
      node.mutex.lock();
      node.back.set(before);
      before.next.set(node.next.get());
      node.mutex.unlock();
    }
    before.mutex.unlock();
    return isPresent;
  }

  has(key: number): boolean {
    return this.isAtOrAfter(this.head, key);
  }

  private isAtOrAfter(node: Node | null, key: number): boolean {
    while (node !== null && node.key > key) node = node.next.get();
    return node !== null && node.key === key && node.back.get() === null;
  }

  private lockBefore(key: number): [Node, Node | null] {
    let before = this.head;
    for (;;) {
      let after = before.next.get();
      while (after !== null && after.key > key) [before, after] = [after, after.next.get()];
      before.mutex.lock();
      const back = before.back.get();
      if (back === null && before.next.get() === after) return [before, after];
      before.mutex.unlock();
      before = back ?? before;
    }
  }
}
