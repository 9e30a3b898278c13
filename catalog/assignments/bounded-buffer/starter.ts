import { Mutex } from "interleave";

export default class BoundedBuffer {
  private readonly mutex = new Mutex();
  private readonly items: number[] = [];

  constructor(private readonly capacity: number) {}

  put(value: number): void {
    // Wait for room, and add the value.
  }

  take(): number {
    // Wait for a value, and remove the oldest.
    return 0;
  }
}
