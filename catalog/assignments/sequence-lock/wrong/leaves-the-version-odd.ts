// fails: Calls return on one thread
// why: the write ends by storing the odd version again.
import { AtomicInt, fence } from "interleave";

export default class SequenceLock {
  private readonly version = new AtomicInt(0);
  private readonly x = new AtomicInt(0);
  private readonly y = new AtomicInt(0);
  private readonly z = new AtomicInt(0);

  write(x: number, y: number, z: number): void {
    let version: number;
    do {
      version = this.version.get("relaxed");
    } while (version % 2 === 1 || !this.version.compareAndSet(version, version + 1, "acquire"));
    fence("release");
    this.x.set(x, "relaxed");
    this.y.set(y, "relaxed");
    this.z.set(z, "relaxed");
    this.version.set(version + 1, "release");
  }

  read(): number[] {
    for (;;) {
      const version = this.version.get("acquire");
      if (version % 2 === 1) continue;
      const values = [this.x.get("relaxed"), this.y.get("relaxed"), this.z.get("relaxed")];
      fence("acquire");
      if (this.version.get("relaxed") === version) return values;
    }
  }
}
