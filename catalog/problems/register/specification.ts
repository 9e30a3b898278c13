export default class Register {
  #value: number | null = null;

  read(): number | null {
    return this.#value;
  }

  write(value: number): void {
    this.#value = value;
  }

  cas(expected: number | null, value: number): boolean {
    if (this.#value !== expected) return false;
    this.#value = value;
    return true;
  }
}
