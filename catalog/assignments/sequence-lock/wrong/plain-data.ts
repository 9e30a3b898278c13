// fails: No data races
// why: a reader that will start again has still raced with the writer.
import { AtomicInt, fence } from "interleave";

export default class SequenceLock {
  private readonly version = new AtomicInt(0);
  private x = 0;
  private y = 0;
  private z = 0;

  write(x: number, y: number, z: number): void {
    let version: number;
    do {
      version = this.version.get("relaxed");
    } while (version % 2 === 1 || !this.version.compareAndSet(version, version + 1, "acquire"));
    fence("release");
    this.x = x;
    this.y = y;
    this.z = z;
    this.version.set(version + 2, "release");
  }

  read(): number[] {
    for (;;) {
      const version = this.version.get("acquire");
      if (version % 2 === 1) continue;
      const values = [this.x, this.y, this.z];
      fence("acquire");
      if (this.version.get("relaxed") === version) return values;
    }
  }
}
