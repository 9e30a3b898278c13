export default class Queue {
  readonly #items: number[] = [];

  enqueue(value: number): void {
    this.#items.push(value);
  }

  dequeue(): number | undefined {
    return this.#items.shift();
  }
}
