import { assert, waitUntil } from "interleave";

class Customer {
  isDone = false;

  constructor(readonly name: number) {}
}

export default class BarberShop {
  #waiting: Customer[] = [];
  #inBarbersChair: Customer | null = null;

  constructor(private readonly chairs: number) {}

  getHaircut(name: number): boolean {
    if (this.#waiting.length === this.chairs) return false;
    const customer = new Customer(name);
    this.#waiting = [...this.#waiting, customer];
    waitUntil(() => customer.isDone, `Customer ${name} left before their haircut was finished`);
    return true;
  }

  nextCustomer(): number {
    assert(this.#inBarbersChair === null, "the barber must finish one cut before he calls the next customer");
    waitUntil(() => this.#waiting.length > 0, "nextCustomer() returned when no customer was waiting");
    this.#inBarbersChair = this.#waiting[0];
    this.#waiting = this.#waiting.slice(1);
    return this.#inBarbersChair.name;
  }

  finishCut(): void {
    assert(this.#inBarbersChair !== null, "the barber must call a customer before he finishes a cut");
    this.#inBarbersChair!.isDone = true;
    this.#inBarbersChair = null;
  }
}
