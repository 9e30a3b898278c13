export default class SemaphoreBuffer {
  private readonly items: number[] = [];

  constructor(capacity: number) {}

  put(value: number): void {
    // Wait for room, and add the value.
  }

  take(): number {
    // Wait for a value, and remove the oldest.
    return 0;
  }
}
