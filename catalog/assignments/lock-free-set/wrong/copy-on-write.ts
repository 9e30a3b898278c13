// fails: Distant keys do not interfere
// why: every change replaces the one array, so any two changes race.
import { AtomicRef } from "interleave";

export default class LockFreeSet {
  private readonly keys = new AtomicRef<readonly number[]>([]);

  add(key: number): boolean {
    for (;;) {
      const old = this.keys.get();
      if (old.includes(key)) return false;
      if (this.keys.compareAndSet(old, [...old, key])) return true;
    }
  }

  remove(key: number): boolean {
    for (;;) {
      const old = this.keys.get();
      const index = old.indexOf(key);
      if (index < 0) return false;
      if (this.keys.compareAndSet(old, old.toSpliced(index, 1))) return true;
    }
  }

  has(key: number): boolean {
    return this.keys.get().includes(key);
  }
}
