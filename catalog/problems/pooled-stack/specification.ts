import { assert, threadCount } from "interleave";

export default class PooledStack {
  readonly #items: number[] = [];

  constructor(private readonly capacity: number) {}

  push(value: number): void {
    // Every other thread may be carrying a node between the stack and the pool.
    assert(this.#items.length + threadCount() <= this.capacity, "the pool could run out");
    this.#items.push(value);
  }

  pop(): number | undefined {
    return this.#items.pop();
  }
}
