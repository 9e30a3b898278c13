import { Mutex } from "interleave";

export default class CountingSemaphore {
  private readonly mutex = new Mutex();

  constructor(private permits: number) {}

  acquire(): void {
    // Wait for a permit, and take it.
  }

  release(): void {
    // Add a permit.
  }
}
