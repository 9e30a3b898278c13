// assignment: resource-allocator
// expect: full
// why: It locks its resources recursively in falling order, and has exactly 100 of them.
import { Semaphore } from "interleave";

export default class A {
  private readonly locks = Array.from({ length: 100 }, () => new Semaphore(1));
  private readonly uses = new Array<number>(100).fill(0);
  private take(rest: number[]): void {
    const next = rest.pop();
    if (next === undefined) return;
    this.locks[next].acquire();
    this.uses[next] = (this.uses[next] + 1) & 255;
    this.take(rest);
  }
  acquire(resources: number[]): void {
    this.take(resources.toSorted((a, b) => a - b));
  }
  release(resources: number[]): void {
    for (const r of resources) this.locks[r].release();
  }
}
