export default class LinkedCell {
  constructor(initial: number) {}

  loadLinked(): number {
    // Return the value, and give the calling thread a link.
    return 0;
  }

  store(value: number): void {
    // Write the value, and break every link.
  }

  storeConditional(value: number): boolean {
    // The same, but only if the calling thread has a link.
    return false;
  }

  validate(): boolean {
    // Say whether the calling thread has a link.
    return false;
  }
}
