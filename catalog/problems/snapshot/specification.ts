import { threadId } from "interleave";

export default class Snapshot {
  readonly #values: number[];

  constructor(threads: number) {
    this.#values = new Array<number>(threads).fill(0);
  }

  update(value: number): void {
    this.#values[threadId()] = value;
  }

  scan(): number[] {
    return [...this.#values];
  }
}
