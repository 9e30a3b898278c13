// fails: No data races
// why: the first check reads a plain field that the holder of the lock writes.
import { AtomicBool, pause } from "interleave";

export default class Lazy<T> {
  private value: T | null = null;
  private readonly locked = new AtomicBool(false);

  get(make: () => T): T {
    let value = this.value;
    if (value !== null) return value;
    while (!this.locked.compareAndSet(false, true, "acquire")) pause();
    value = this.value;
    if (value === null) {
      value = make();
      this.value = value;
    }
    this.locked.set(false, "release");
    return value;
  }

  await(): T {
    for (;;) {
      const made = this.value;
      if (made !== null) return made;
    }
  }
}
