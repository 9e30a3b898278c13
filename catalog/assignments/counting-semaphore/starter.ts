import { BinarySemaphore } from "interleave";

export default class CountingSemaphore {
  private readonly guard = new BinarySemaphore(true);

  constructor(private permits: number) {}

  acquire(): void {
    // Wait for a permit, and take it.
  }

  release(): void {
    // Add a permit.
  }
}
