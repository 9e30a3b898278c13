export default class BarberShop {
  constructor(private readonly chairs: number) {}

  getHaircut(name: number): boolean {
    // Take a chair if there is one, and wait until your haircut is finished.
    return false;
  }

  nextCustomer(): number {
    // Sleep until there is a customer, and return the name of the one who has waited longest.
    return 0;
  }

  finishCut(): void {
    // Let the customer in the barber's chair go.
  }
}
