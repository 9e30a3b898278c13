import { Mutex } from "interleave";

export default class StripedHashSet {
  private readonly locks: Mutex[];
  private table: number[][];

  constructor(stripes: number) {
    this.locks = Array.from({ length: stripes }, () => new Mutex());
    this.table = Array.from({ length: stripes }, (): number[] => []);
  }

  add(key: number): boolean {
    // Put the key in its bucket, and double the table if it is now too full.
    return false;
  }

  remove(key: number): boolean {
    // Take the key out of its bucket.
    return false;
  }

  has(key: number): boolean {
    // Look in the key's bucket.
    return false;
  }

  bucketCount(): number {
    // Return the size of the table, which another thread may be replacing.
    return 0;
  }

  lockStripe(key: number): void {
    this.locks[key % this.locks.length].lock();
  }

  unlockStripe(key: number): void {
    this.locks[key % this.locks.length].unlock();
  }
}
