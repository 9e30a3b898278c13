import { assert, AtomicBool } from "interleave";

/** A shared pointer, such as the top of a stack. Other threads may change it at any time. */
export interface Source {
  get(): Node | null;
}

/** Stands for memory that is managed by hand. */
export class Node {
  readonly #freed = new AtomicBool(false);
  readonly #value: number;

  constructor(value: number) {
    this.#value = value;
  }

  read(): number {
    assert(!this.#freed.get(), `Use after free: the node that held ${this.#value} is read after it was freed`);
    return this.#value;
  }

  free(): void {
    assert(!this.#freed.getAndSet(true), `Double free: the node that held ${this.#value} is freed again`);
  }

  /** For the tests: real memory cannot tell you this. */
  isFreed(): boolean {
    return this.#freed.get();
  }
}
