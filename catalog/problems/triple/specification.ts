export default class Triple {
  #values = [0, 0, 0];

  write(x: number, y: number, z: number): void {
    this.#values = [x, y, z];
  }

  read(): number[] {
    return [...this.#values];
  }
}
