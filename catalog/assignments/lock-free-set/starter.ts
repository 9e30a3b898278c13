import { AtomicMarkableRef } from "interleave";

class Node {
  readonly next: AtomicMarkableRef<Node | null>;

  constructor(
    readonly key: number,
    next: Node | null,
  ) {
    this.next = new AtomicMarkableRef(next, false);
  }
}

export default class LockFreeSet {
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
    // Look for the key.
    return false;
  }
}
