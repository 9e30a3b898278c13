export default class RingBuffer {
  private readonly slots: number[];

  constructor(private readonly capacity: number) {
    this.slots = new Array<number>(capacity).fill(0);
  }

  put(value: number): void {
    // Wait for room, and add the value.
  }

  take(): number {
    // Wait for a value, and remove the oldest.
    return 0;
  }
}
