// fails: No seq_cst
// why: it is correct, but every access has the strongest ordering.
import { AtomicBool, AtomicRef, pause } from "interleave";

export default class Lazy<T> {
  private readonly value = new AtomicRef<T | null>(null);
  private readonly locked = new AtomicBool(false);

  get(make: () => T): T {
    let value = this.value.get();
    if (value !== null) return value;
    while (!this.locked.compareAndSet(false, true)) pause();
    value = this.value.get();
    if (value === null) {
      value = make();
      this.value.set(value);
    }
    this.locked.set(false);
    return value;
  }

  await(): T {
    for (;;) {
      const made = this.value.get();
      if (made !== null) return made;
    }
  }
}
