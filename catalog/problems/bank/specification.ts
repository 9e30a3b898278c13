export default class Bank {
  readonly #balances: number[];

  constructor(balances: number[]) {
    this.#balances = [...balances];
  }

  transfer(from: number, to: number, amount: number): boolean {
    if (this.#balances[from] < amount) return false;
    this.#balances[from] -= amount;
    this.#balances[to] += amount;
    return true;
  }

  balance(account: number): number {
    return this.#balances[account];
  }

  audit(): number[] {
    return [...this.#balances];
  }
}
