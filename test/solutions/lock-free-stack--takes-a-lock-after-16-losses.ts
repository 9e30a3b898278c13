// assignment: lock-free-stack
// expect: less
// why: A call that loses 16 races raises a flag that all others wait for. If it is then stopped, nobody finishes.
import { AtomicBool, AtomicRef, pause } from "interleave";

interface Node {
  readonly value: number;
  readonly next: Node | null;
}

export default class Stack {
  private readonly top = new AtomicRef<Node | null>(null);
  private readonly urgent = new AtomicBool(false);

  push(value: number): void {
    this.change((next) => ({ value, next }));
  }

  pop(): number | undefined {
    return this.change((top) => top?.next ?? null)?.value;
  }

  private change(update: (top: Node | null) => Node | null): Node | null {
    while (this.urgent.get()) pause();
    for (let losses = 0; ; losses++) {
      if (losses === 16) this.urgent.set(true);
      const top = this.top.get();
      if (this.top.compareAndSet(top, update(top))) {
        if (losses >= 16) this.urgent.set(false);
        return top;
      }
    }
  }
}
