export default class Snapshot {
  constructor(threads: number) {}

  update(value: number): void {
    // Write the value to the calling thread's slot.
  }

  scan(): number[] {
    // Return what all the slots held at one instant.
    return [];
  }
}
