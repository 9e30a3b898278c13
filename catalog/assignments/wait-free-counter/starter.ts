export default class WaitFreeCounter {
  increment(): void {
    // Add one.
  }

  get(): number {
    // Return the count.
    return 0;
  }
}
