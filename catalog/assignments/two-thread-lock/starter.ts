import { AtomicBool } from "interleave";

export default class TwoThreadLock {
  private readonly wants = [new AtomicBool(false), new AtomicBool(false)];

  lock(): void {
    // Wait until the other thread is outside, and sure to stay there.
  }

  unlock(): void {
    // Let the other thread have it.
  }
}
