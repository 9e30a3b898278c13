import { AtomicRef } from "interleave";

class Node {
  next: Node | null = null;

  constructor(readonly value: number) {}
}

export default class LockFreeStack {
  private readonly top = new AtomicRef<Node | null>(null);

  push(value: number): void {
    // Put a new node on top.
  }

  pop(): number | undefined {
    // Remove the top node, and return its value.
    return undefined;
  }
}
