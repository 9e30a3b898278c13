import { AtomicInt } from "interleave";

export default class SequenceLock {
  /** Odd while a write is under way. */
  private readonly version = new AtomicInt(0);
  private readonly x = new AtomicInt(0);
  private readonly y = new AtomicInt(0);
  private readonly z = new AtomicInt(0);

  write(x: number, y: number, z: number): void {
    // Make the version odd, store the values, and make it even again.
  }

  read(): number[] {
    // Read the values, until no write has got in the way.
    return [0, 0, 0];
  }
}
