import { threadId, waitUntil } from "interleave";

export default class Future {
  #value: number | null = null;

  complete(value: number): boolean {
    if (this.#value !== null) return false;
    this.#value = value;
    return true;
  }

  get(): number {
    waitUntil(() => this.#value !== null, `get() returned in thread ${threadId()} before the future was completed`);
    return this.#value!;
  }

  isDone(): boolean {
    return this.#value !== null;
  }
}
