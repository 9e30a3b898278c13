// assignment: lock-free-stack
// expect: full
// why: Its cells are closures, and it backs off by a per-thread xorshift generator.
import { AtomicRef, ThreadLocal, pause, threadId } from "interleave";

type Cell = () => readonly [number, Cell | null];

class Jitter {
  private seed = 0x9e3779b9 ^ threadId();

  wait(losses: number): void {
    this.seed ^= this.seed << 13;
    this.seed ^= this.seed >>> 17;
    this.seed ^= this.seed << 5;
    let turns = (this.seed >>> 0) % (1 << Math.min(losses, 9));
    do pause();
    while (turns-- > 0);
  }
}

function cons(value: number, rest: Cell | null): Cell {
  return () => [value, rest];
}

export default class LockFreeStack {
  private readonly top = new AtomicRef<Cell | null>(null);
  private readonly jitter = new ThreadLocal(() => new Jitter());

  push(value: number): void {
    this.change((top) => cons(value, top));
  }

  pop(): number | undefined {
    return this.change((top) => top && top()[1])?.()[0];
  }

  private change(step: (top: Cell | null) => Cell | null): Cell | null {
    for (let losses = 1; ; losses++) {
      const top = this.top.get();
      if (this.top.compareAndSet(top, step(top))) return top;
      this.jitter.get().wait(losses);
    }
  }
}
