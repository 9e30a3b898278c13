// assignment: striped-hash-set
// expect: full
// why: Buckets are immutable arrays behind atomics, so has and bucketCount take no lock.
import { AtomicInt, AtomicRef, Mutex } from "interleave";

type Bucket = AtomicRef<readonly number[]>;

const bucketOf = (keys: readonly number[]): Bucket => new AtomicRef(keys);

export default class StripedHashSet {
  private readonly locks: Mutex[];
  private readonly size = new AtomicInt(0);
  private readonly table: AtomicRef<Bucket[]>;

  constructor(stripes: number) {
    this.locks = Array.from({ length: stripes }, () => new Mutex());
    this.table = new AtomicRef(this.locks.map(() => bucketOf([])));
  }

  add(key: number): boolean {
    this.lockStripe(key);
    const bucket = this.bucketFor(key);
    const isAbsent = !bucket.get().includes(key);
    const isTooFull = isAbsent && this.size.incrementAndGet() > this.bucketCount();
    if (isAbsent) bucket.set([key, ...bucket.get()]);
    this.unlockStripe(key);
    if (isTooFull) this.growFrom(this.locks.length - 1);
    return isAbsent;
  }

  remove(key: number): boolean {
    this.lockStripe(key);
    const bucket = this.bucketFor(key);
    const index = bucket.get().indexOf(key);
    if (index >= 0) {
      this.size.decrementAndGet();
      bucket.set(bucket.get().toSpliced(index, 1));
    }
    this.unlockStripe(key);
    return index >= 0;
  }

  has(key: number): boolean {
    return this.bucketFor(key).get().includes(key);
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

  private bucketFor(key: number): Bucket {
    const table = this.table.get();
    return table[key % table.length];
  }

  private growFrom(stripe: number): void {
    if (stripe >= 0) {
      this.lockStripe(stripe);
      this.growFrom(stripe - 1);
      this.unlockStripe(stripe);
      return;
    }
    const old = this.table.get();
    if (this.size.get() <= old.length) return;
    const split = (bucket: Bucket, index: number): Bucket =>
      bucketOf(bucket.get().filter((key) => key % (2 * old.length) === index));
    this.table.set([...old, ...old].map(split));
  }
}
