// fails: No lock once it is made
// why: a thread that is stopped while it holds the lock keeps others from a value that is there.
import { AtomicBool, AtomicRef, pause } from "interleave";

export default class Lazy<T> {
  private readonly value = new AtomicRef<T | null>(null);
  private readonly locked = new AtomicBool(false);

  get(make: () => T): T {
    while (!this.locked.compareAndSet(false, true, "acquire")) pause();
    let value = this.value.get("relaxed");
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
