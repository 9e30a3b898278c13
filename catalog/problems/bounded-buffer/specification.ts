import { waitUntil } from "interleave";

export default class BoundedBuffer {
  readonly #items: number[] = [];

  constructor(private readonly capacity: number) {}

  put(value: number): void {
    waitUntil(() => this.#items.length < this.capacity, `put(${value}) returned although the buffer was full`);
    this.#items.push(value);
  }

  take(): number {
    waitUntil(() => this.#items.length > 0, "take() returned although the buffer was empty");
    return this.#items.shift()!;
  }
}
