export default class Bridge {
  constructor(private readonly capacity: number) {}

  enter(direction: number): void {
    // Return when this car may drive on: 0 is east, and 1 is west.
  }

  leave(direction: number): void {
    // Let on the cars that may go now.
  }
}
