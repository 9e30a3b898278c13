import { waitUntil } from "interleave";

export default class Table {
  readonly #eating: boolean[];

  constructor(private readonly seats: number) {
    this.#eating = new Array<boolean>(seats).fill(false);
  }

  pickUp(seat: number): void {
    const left = (seat + this.seats - 1) % this.seats;
    const right = (seat + 1) % this.seats;
    waitUntil(
      () => !this.#eating[left] && !this.#eating[right],
      () => `The neighbours in seats ${seat} and ${this.#eating[left] ? left : right} are eating at the same time`,
    );
    this.#eating[seat] = true;
  }

  putDown(seat: number): void {
    this.#eating[seat] = false;
  }
}
