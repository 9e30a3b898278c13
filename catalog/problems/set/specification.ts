export default class IntegerSet {
  /** Sorted, so that equal sets are one state. */
  #keys: number[] = [];

  add(key: number): boolean {
    if (this.has(key)) return false;
    this.#keys.push(key);
    for (let at = this.#keys.length - 1; at > 0 && this.#keys[at - 1] > key; at--) {
      this.#keys[at] = this.#keys[at - 1];
      this.#keys[at - 1] = key;
    }
    return true;
  }

  remove(key: number): boolean {
    if (!this.has(key)) return false;
    this.#keys.splice(this.#keys.indexOf(key), 1);
    return true;
  }

  has(key: number): boolean {
    return this.#keys.includes(key);
  }
}
