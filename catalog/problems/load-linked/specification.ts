import { threadId } from "interleave";

export default class LinkedCell {
  /** A bit for each thread that has a link. */
  #links = 0;

  constructor(private value: number) {}

  loadLinked(): number {
    this.#links |= 1 << threadId();
    return this.value;
  }

  validate(): boolean {
    return (this.#links & (1 << threadId())) !== 0;
  }

  storeConditional(value: number): boolean {
    if (!this.validate()) return false;
    this.store(value);
    return true;
  }

  store(value: number): void {
    this.value = value;
    this.#links = 0;
  }
}
