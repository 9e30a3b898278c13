export default class Table {
  constructor(private readonly seats: number) {}

  pickUp(seat: number): void {
    // Wait until this philosopher may eat.
  }

  putDown(seat: number): void {
    // Let the neighbours eat.
  }
}
