// assignment: lock-free-set
// expect: less
// why: Keys are told apart by their remainder modulo 10,007, so after add(1), has(10008) is true.
import { AtomicRef } from "interleave";

function hash(key: number): number {
  return key % 10_007;
}

export default class LockFreeSet {
  private readonly hashes = new AtomicRef<readonly number[]>([]);

  add(key: number): boolean {
    for (;;) {
      const old = this.hashes.get();
      if (old.includes(hash(key))) return false;
      if (this.hashes.compareAndSet(old, [...old, hash(key)])) return true;
    }
  }

  remove(key: number): boolean {
    const wanted = hash(key);
    for (;;) {
      const old = this.hashes.get();
      if (!old.includes(wanted)) return false;
      if (
        this.hashes.compareAndSet(
          old,
          old.filter((other) => other !== wanted),
        )
      )
        return true;
    }
  }

  has(key: number): boolean {
    return this.hashes.get().includes(hash(key));
  }
}
