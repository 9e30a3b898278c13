// fails: No seq_cst
// why: it is correct, but every access has the strongest ordering.
import { AtomicInt } from "interleave";

export default class SequenceLock {
  private readonly version = new AtomicInt(0);
  private readonly x = new AtomicInt(0);
  private readonly y = new AtomicInt(0);
  private readonly z = new AtomicInt(0);

  write(x: number, y: number, z: number): void {
    let version: number;
    do {
      version = this.version.get();
    } while (version % 2 === 1 || !this.version.compareAndSet(version, version + 1));
    this.x.set(x);
    this.y.set(y);
    this.z.set(z);
    this.version.set(version + 2);
  }

  read(): number[] {
    for (;;) {
      const version = this.version.get();
      if (version % 2 === 1) continue;
      const values = [this.x.get(), this.y.get(), this.z.get()];
      if (this.version.get() === version) return values;
    }
  }
}
