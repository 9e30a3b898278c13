// assignment: sequence-lock
// expect: full
// why: writers take a spin lock of their own, and the values are in an atomic array.
import { AtomicBool, AtomicInt, AtomicIntArray, fence, pause } from "interleave";

export default class SequenceLock {
  private readonly writing = new AtomicBool(false);
  private readonly version = new AtomicInt(0);
  private readonly values = new AtomicIntArray(3);

  write(x: number, y: number, z: number): void {
    while (this.writing.getAndSet(true, "acquire")) pause();
    this.version.getAndIncrement("relaxed");
    fence("acq_rel");
    [x, y, z].forEach((value, index) => this.values.set(index, value, "relaxed"));
    this.version.getAndIncrement("acq_rel");
    this.writing.set(false, "release");
  }

  read(): number[] {
    for (;;) {
      const version = this.version.get("acquire");
      const values = [0, 1, 2].map((index) => this.values.get(index, "relaxed"));
      fence("acquire");
      if (this.version.get("relaxed") === version && version % 2 === 0) return values;
    }
  }
}
