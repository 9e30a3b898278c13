import { threadId, waitUntil } from "interleave";

export default class Allocator {
  readonly #holders: (number | null)[];

  constructor(count: number) {
    this.#holders = new Array<number | null>(count).fill(null);
  }

  acquire(resources: number[]): void {
    const me = threadId();
    waitUntil(
      () => resources.every((resource) => this.#holders[resource] === null),
      () => {
        const taken = resources.find((resource) => this.#holders[resource] !== null)!;
        return `Thread ${me} was given resource ${taken} while thread ${this.#holders[taken]} held it`;
      },
    );
    for (const resource of resources) this.#holders[resource] = me;
  }

  release(resources: number[]): void {
    for (const resource of resources) this.#holders[resource] = null;
  }
}
