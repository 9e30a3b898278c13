export default class Bank {
  constructor(private readonly balances: number[]) {}

  transfer(from: number, to: number, amount: number): boolean {
    // Move the money, if there is enough.
    return false;
  }

  balance(account: number): number {
    return 0;
  }

  audit(): number[] {
    // All the balances, as they were at one instant.
    return [];
  }
}
