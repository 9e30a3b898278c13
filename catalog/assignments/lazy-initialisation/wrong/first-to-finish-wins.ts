// fails: The value is made once
// why: every call agrees on the value, but several may have made one.
import { AtomicRef, pause } from "interleave";

export default class Lazy<T> {
  private readonly value = new AtomicRef<T | null>(null);

  get(make: () => T): T {
    if (this.value.get("acquire") === null) this.value.compareAndSet(null, make(), "acq_rel");
    return this.await();
  }

  await(): T {
    while (this.value.get("acquire") === null) pause();
    return this.value.get("relaxed")!;
  }
}
