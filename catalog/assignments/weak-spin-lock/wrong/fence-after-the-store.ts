// fails: The lock protects plain data
// why: a release fence covers only the writes that come after it.
import { AtomicBool, fence, pause } from "interleave";

export default class SpinLock {
  private readonly held = new AtomicBool(false);

  lock(): void {
    while (this.held.get("relaxed") || !this.held.compareAndSet(false, true, "relaxed")) pause();
    fence("acquire");
  }

  unlock(): void {
    this.held.set(false, "relaxed");
    fence("release");
  }
}
