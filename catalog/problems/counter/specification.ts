export default class Counter {
  #count = 0;

  increment(): void {
    this.#count++;
  }

  get(): number {
    return this.#count;
  }
}
