import { AtomicRef, Mutex } from "interleave";

class Node {
  readonly mutex = new Mutex();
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
    // Link a new node in its place, unless the key is there.
    return false;
  }

  remove(key: number): boolean {
    // Take the key's node out, if there is one.
    return false;
  }

  has(key: number): boolean {
    // Look for the key, with no lock.
    return false;
  }
}
