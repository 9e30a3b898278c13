export default class IntegerSet {
  /** Sorted, so that equal sets are one state. */
  #keys: number[] = [];

  add(key: number): boolean {
    if (this.has(key)) return false;
    this.#keys = [...this.#keys, key].sort((a, b) => a - b);
    return true;
  }

  remove(key: number): boolean {
    if (!this.has(key)) return false;
    this.#keys = this.#keys.filter((other) => other !== key);
    return true;
  }

  has(key: number): boolean {
    return this.#keys.includes(key);
  }
}
