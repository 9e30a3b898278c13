// assignment: lazy-initialisation
// expect: full
// why: fences stand in for ordered accesses, and an exchange picks the maker.
import { AtomicBool, fence, pause } from "interleave";

export default class Lazy<T> {
  private readonly claimed = new AtomicBool(false);
  private readonly ready = new AtomicBool(false);
  private value: T | undefined;

  get(make: () => T): T {
    if (!this.claimed.getAndSet(true, "acq_rel")) {
      this.value = make();
      fence("release");
      this.ready.set(true, "relaxed");
    }
    return this.await();
  }

  await(): T {
    while (!this.ready.get("relaxed")) pause();
    fence("acquire");
    return this.value!;
  }
}
