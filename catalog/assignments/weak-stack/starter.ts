import { AtomicRef } from "interleave";

class Node<T> {
  next: Node<T> | null = null;

  constructor(readonly value: T) {}
}

export default class LockFreeStack<T> {
  private readonly top = new AtomicRef<Node<T> | null>(null);

  push(value: T): void {
    // Put a new node on top.
  }

  pop(): T | undefined {
    // Remove the top node, and return its value.
    return undefined;
  }
}
