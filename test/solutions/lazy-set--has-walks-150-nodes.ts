// assignment: lazy-set
// expect: less
// why: With keys 1 to 200 in the set, has(180) stops after 150 nodes and returns false.
import { AtomicRef, Mutex } from "interleave";

class Node {
  readonly next: AtomicRef<Node | null>;
  constructor(
    readonly key: number,
    next: Node | null,
  ) {
    this.next = new AtomicRef(next);
  }
}

const MAX_STEPS = 150;

export default class LazySet {
  private readonly mutex = new Mutex();
  private readonly head = new Node(-Infinity, new Node(Infinity, null));

  add(key: number): boolean {
    this.mutex.lock();
    const pred = this.before(key);
    const curr = pred.next.get()!;
    if (curr.key !== key) pred.next.set(new Node(key, curr));
    this.mutex.unlock();
    return curr.key !== key;
  }

  remove(key: number): boolean {
    this.mutex.lock();
    const pred = this.before(key);
    const curr = pred.next.get()!;
    if (curr.key === key) pred.next.set(curr.next.get());
    this.mutex.unlock();
    return curr.key === key;
  }

  has(key: number): boolean {
    let curr = this.head;
    for (let steps = 0; steps < MAX_STEPS && curr.key < key; steps++) curr = curr.next.get()!;
    return curr.key === key;
  }

  private before(key: number): Node {
    let pred = this.head;
    while (pred.next.get()!.key < key) pred = pred.next.get()!;
    return pred;
  }
}
