import { AtomicInt } from "interleave";

/** It has no fence: whoever acquires one of the new values also sees that the version has changed. */
export default class SequenceLock {
  /** Odd while a write is under way. */
  private readonly version = new AtomicInt(0);
  private readonly x = new AtomicInt(0);
  private readonly y = new AtomicInt(0);
  private readonly z = new AtomicInt(0);

  write(x: number, y: number, z: number): void {
    let version: number;
    do {
      version = this.version.get("relaxed");
    } while (version % 2 === 1 || !this.version.compareAndSet(version, version + 1, "acquire"));
    this.x.set(x, "release");
    this.y.set(y, "release");
    this.z.set(z, "release");
    this.version.set(version + 2, "release");
  }

  read(): number[] {
    for (;;) {
      const version = this.version.get("acquire");
      if (version % 2 === 1) continue;
      const values = [this.x.get("acquire"), this.y.get("acquire"), this.z.get("acquire")];
      if (this.version.get("relaxed") === version) return values;
    }
  }
}
