// assignment: striped-hash-set
// expect: less
// why: The table also doubles when one bucket passes 24 keys, though there are no more keys than buckets.
import { AtomicInt, Mutex } from "interleave";

const LONGEST_CHAIN = 24;
const MAX_BUCKETS_FOR_CHAINS = 512;

export default class StripedHashSet {
  private readonly locks: Mutex[];
  private readonly size = new AtomicInt(0);
  private readonly buckets: AtomicInt;
  private table: number[][];

  constructor(stripes: number) {
    this.locks = Array.from({ length: stripes }, () => new Mutex());
    this.table = Array.from({ length: stripes }, (): number[] => []);
    this.buckets = new AtomicInt(stripes);
  }

  add(key: number): boolean {
    this.lockStripe(key);
    const buckets = this.table.length;
    const bucket = this.table[key % buckets];
    if (bucket.includes(key)) {
      this.unlockStripe(key);
      return false;
    }
    bucket.push(key);
    const size = this.size.getAndAdd(1) + 1;
    const isLopsided = bucket.length > LONGEST_CHAIN && buckets < MAX_BUCKETS_FOR_CHAINS;
    this.unlockStripe(key);
    if (size > buckets || isLopsided) this.growTo(Math.max(size, buckets + 1));
    return true;
  }

  remove(key: number): boolean {
    this.lockStripe(key);
    const bucket = this.table[key % this.table.length];
    const at = bucket.indexOf(key);
    if (at >= 0) {
      bucket.splice(at, 1);
      this.size.getAndAdd(-1);
    }
    this.unlockStripe(key);
    return at >= 0;
  }

  has(key: number): boolean {
    this.lockStripe(key);
    const isPresent = this.table[key % this.table.length].includes(key);
    this.unlockStripe(key);
    return isPresent;
  }

  bucketCount(): number {
    return this.buckets.get();
  }

  lockStripe(key: number): void {
    this.locks[key % this.locks.length].lock();
  }

  unlockStripe(key: number): void {
    this.locks[key % this.locks.length].unlock();
  }

  private growTo(least: number): void {
    for (const lock of this.locks) lock.lock();
    while (this.table.length < least) {
      const table = Array.from({ length: this.table.length * 2 }, (): number[] => []);
      for (const bucket of this.table) {
        for (const key of bucket) table[key % table.length].push(key);
      }
      this.table = table;
      this.buckets.set(table.length);
    }
    for (const lock of this.locks) lock.unlock();
  }
}
