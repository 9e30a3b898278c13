import { AtomicBool, AtomicRef, pause } from "interleave";

export default class Lazy<T> {
  private readonly value = new AtomicRef<T | null>(null);
  private readonly locked = new AtomicBool(false);

  get(make: () => T): T {
    let value = this.value.get("acquire");
    if (value !== null) return value;
    while (!this.locked.compareAndSet(false, true, "acquire")) pause();
    // The lock orders this read after any earlier holder's write.
    value = this.value.get("relaxed");
    if (value === null) {
      value = make();
      this.value.set(value, "release");
    }
    this.locked.set(false, "release");
    return value;
  }

  await(): T {
    for (;;) {
      const made = this.value.get("acquire");
      if (made !== null) return made;
    }
  }
}
