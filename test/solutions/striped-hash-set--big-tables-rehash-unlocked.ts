// assignment: striped-hash-set
// expect: less
// why: A large table is copied after the locks are let go, so a key that is added meanwhile is lost.
import { AtomicInt, Mutex } from "interleave";

function emptyTable(buckets: number): number[][] {
  return Array.from({ length: buckets }, (): number[] => []);
}

export default class StripedHashSet {
  private readonly locks: Mutex[];
  private readonly size = new AtomicInt(0);
  private table: number[][];

  constructor(stripes: number) {
    this.locks = Array.from({ length: stripes }, () => new Mutex());
    this.table = emptyTable(stripes);
  }

  add(key: number): boolean {
    this.lockStripe(key);
    const table = this.table;
    const bucket = table[key % table.length];
    const isAbsent = !bucket.includes(key);
    if (isAbsent) bucket.push(key);
    const isTooFull = isAbsent && this.size.incrementAndGet() > table.length;
    this.unlockStripe(key);
    if (isTooFull) this.grow();
    return isAbsent;
  }

  remove(key: number): boolean {
    this.lockStripe(key);
    const bucket = this.bucketOf(key);
    const index = bucket.indexOf(key);
    if (index >= 0) {
      bucket.splice(index, 1);
      this.size.decrementAndGet();
    }
    this.unlockStripe(key);
    return index >= 0;
  }

  has(key: number): boolean {
    this.lockStripe(key);
    const isPresent = this.bucketOf(key).includes(key);
    this.unlockStripe(key);
    return isPresent;
  }

  bucketCount(): number {
    this.lockStripe(0);
    const count = this.table.length;
    this.unlockStripe(0);
    return count;
  }

  lockStripe(key: number): void {
    this.locks[key % this.locks.length].lock();
  }

  unlockStripe(key: number): void {
    this.locks[key % this.locks.length].unlock();
  }

  private bucketOf(key: number): number[] {
    const table = this.table;
    return table[key % table.length];
  }

  private grow(): void {
    for (const lock of this.locks) lock.lock();
    const old = this.table;
    if (this.size.get() > old.length) {
      const keys = old.flat();
      if (old.length >= 64) for (const lock of this.locks) lock.unlock();
      const table = emptyTable(2 * old.length);
      for (const key of keys) table[key % table.length].push(key);
      if (old.length >= 64) for (const lock of this.locks) lock.lock();
      if (this.table === old) this.table = table;
    }
    for (const lock of this.locks) lock.unlock();
  }
}
