import { AtomicBool, AtomicRef, pause } from "interleave";

// Each thread spins on its predecessor's flag. Only the holder uses `held`, so it can be a plain field.
export default class LocalSpinLock {
  private readonly tail = new AtomicRef(new AtomicBool(false));
  private held: AtomicBool | null = null;

  lock(): void {
    const busy = new AtomicBool(true);
    const predecessor = this.tail.getAndSet(busy);
    while (predecessor.get()) pause();
    this.held = busy;
  }

  unlock(): void {
    this.held!.set(false);
  }
}
