// fails: A call costs the same at any size
// why: it counts buckets as the statement says, but keeps all the keys of a stripe in one list.
import { AtomicInt, Mutex } from "interleave";

export default class StripedHashSet {
  private readonly locks: Mutex[];
  private readonly lists: number[][];
  private readonly size = new AtomicInt(0);
  private buckets: number;

  constructor(stripes: number) {
    this.locks = Array.from({ length: stripes }, () => new Mutex());
    this.lists = this.locks.map(() => []);
    this.buckets = stripes;
  }

  add(key: number): boolean {
    this.lockStripe(key);
    const list = this.lists[key % this.lists.length];
    const isAbsent = !list.includes(key);
    if (isAbsent) list.push(key);
    const isTooFull = isAbsent && this.size.incrementAndGet() > this.buckets;
    this.unlockStripe(key);
    if (isTooFull) this.grow();
    return isAbsent;
  }

  remove(key: number): boolean {
    this.lockStripe(key);
    const list = this.lists[key % this.lists.length];
    const index = list.indexOf(key);
    if (index >= 0) {
      list.splice(index, 1);
      this.size.decrementAndGet();
    }
    this.unlockStripe(key);
    return index >= 0;
  }

  has(key: number): boolean {
    this.lockStripe(key);
    const isPresent = this.lists[key % this.lists.length].includes(key);
    this.unlockStripe(key);
    return isPresent;
  }

  bucketCount(): number {
    this.lockStripe(0);
    const count = this.buckets;
    this.unlockStripe(0);
    return count;
  }

  lockStripe(key: number): void {
    this.locks[key % this.locks.length].lock();
  }

  unlockStripe(key: number): void {
    this.locks[key % this.locks.length].unlock();
  }

  private grow(): void {
    for (const lock of this.locks) lock.lock();
    if (this.size.get() > this.buckets) this.buckets *= 2;
    for (const lock of this.locks) lock.unlock();
  }
}
