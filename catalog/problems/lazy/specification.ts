import { waitUntil } from "interleave";

export default class Lazy {
  #value: number | null = null;

  get(make: () => number): number {
    this.#value ??= make();
    return this.#value;
  }

  await(): number {
    waitUntil(() => this.#value !== null, "await() returned before the value had been made");
    return this.#value!;
  }
}
