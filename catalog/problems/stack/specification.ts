export default class Stack {
  readonly #items: number[] = [];

  push(value: number): void {
    this.#items.push(value);
  }

  pop(): number | undefined {
    return this.#items.pop();
  }
}
