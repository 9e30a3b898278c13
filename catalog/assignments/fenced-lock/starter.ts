export default class FencedLock {
  private readonly wants = [false, false];

  lock(): void {
    // Wait until the other thread is outside, and sure to stay there. Import fence from "interleave".
  }

  unlock(): void {
    // Let the other thread have it.
  }
}
