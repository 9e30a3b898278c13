import { AtomicRef } from "interleave";

class Node {
  readonly next = new AtomicRef<Node | null>(null);

  constructor(readonly value: number) {}
}

export default class LockFreeQueue {
  private readonly head = new AtomicRef(new Node(0));
  private readonly tail = new AtomicRef(this.head.get());

  enqueue(value: number): void {
    // Link a new node after the last one.
  }

  dequeue(): number | undefined {
    // Remove the oldest value, and return it.
    return undefined;
  }
}
