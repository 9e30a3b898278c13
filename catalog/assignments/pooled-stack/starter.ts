class Node {
  value = 0;
  next: Node | null = null;
}

export default class PooledStack {
  private readonly nodes: Node[];

  constructor(capacity: number) {
    this.nodes = Array.from({ length: capacity }, () => new Node());
    // Make all of them free, and the stack empty.
  }

  push(value: number): void {
    // Take a free node, and put it on top.
  }

  pop(): number | undefined {
    // Remove the top node, free it, and return its value.
    return undefined;
  }
}
