// assignment: striped-hash-set
// expect: less
// why: grow() takes only the first eight locks. With 16 stripes, an add(9) during the doubling goes into the old table and is lost.
import { AtomicInt, AtomicRef, Mutex } from "interleave";

function emptyTable(buckets: number): number[][] {
  return Array.from({ length: buckets }, (): number[] => []);
}

export default class StripedHashSet {
  private readonly locks: Mutex[];
  private readonly size = new AtomicInt(0);
  private readonly table: AtomicRef<number[][]>;

  constructor(stripes: number) {
    this.locks = Array.from({ length: stripes }, () => new Mutex());
    this.table = new AtomicRef(emptyTable(stripes));
  }

  add(key: number): boolean {
    this.lockStripe(key);
    const bucket = this.bucketOf(key);
    const isAbsent = !bucket.includes(key);
    if (isAbsent) bucket.push(key);
    const isFull = isAbsent && this.size.incrementAndGet() > this.bucketCount();
    this.unlockStripe(key);
    if (isFull) this.grow();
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
    const found = this.bucketOf(key).includes(key);
    this.unlockStripe(key);
    return found;
  }

  bucketCount(): number {
    return this.table.get().length;
  }

  lockStripe(key: number): void {
    this.locks[key % this.locks.length].lock();
  }

  unlockStripe(key: number): void {
    this.locks[key % this.locks.length].unlock();
  }

  private bucketOf(key: number): number[] {
    const table = this.table.get();
    return table[key % table.length];
  }

  private grow(): void {
    const locks = this.locks.slice(0, 8);
    for (const lock of locks) lock.lock();
    const old = this.table.get();
    if (this.size.get() > old.length) {
      const table = emptyTable(2 * old.length);
      for (const key of old.flat()) table[key % table.length].push(key);
      this.table.set(table);
    }
    for (const lock of locks) lock.unlock();
  }
}
