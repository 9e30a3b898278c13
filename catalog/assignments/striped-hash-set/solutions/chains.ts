import { AtomicInt, AtomicRef, Mutex } from "interleave";

/** A chain never changes: a bucket gets a new one. */
interface Link {
  readonly key: number;
  readonly next: Link | null;
}

type Table = AtomicRef<Link | null>[];

function contains(chain: Link | null, key: number): boolean {
  while (chain !== null && chain.key !== key) chain = chain.next;
  return chain !== null;
}

// Look-ups take no lock. A table that has been replaced is never written again, so what they read there was true when
// it was replaced.
export default class StripedHashSet {
  private readonly locks: Mutex[];
  private readonly size = new AtomicInt(0);
  private readonly table: AtomicRef<Table>;

  constructor(stripes: number) {
    this.locks = Array.from({ length: stripes }, () => new Mutex());
    this.table = new AtomicRef(this.locks.map(() => new AtomicRef<Link | null>(null)));
  }

  add(key: number): boolean {
    this.lockStripe(key);
    const table = this.table.get();
    const bucket = table[key % table.length];
    const chain = bucket.get();
    const isAbsent = !contains(chain, key);
    if (isAbsent) bucket.set({ key, next: chain });
    const isTooFull = isAbsent && this.size.incrementAndGet() > table.length;
    this.unlockStripe(key);
    if (isTooFull) this.grow();
    return isAbsent;
  }

  remove(key: number): boolean {
    this.lockStripe(key);
    const bucket = this.bucketOf(key);
    const chain = bucket.get();
    const isPresent = contains(chain, key);
    if (isPresent) {
      let rest: Link | null = null;
      for (let link = chain; link !== null; link = link.next)
        if (link.key !== key) rest = { key: link.key, next: rest };
      bucket.set(rest);
      this.size.decrementAndGet();
    }
    this.unlockStripe(key);
    return isPresent;
  }

  has(key: number): boolean {
    return contains(this.bucketOf(key).get(), key);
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

  private bucketOf(key: number): Table[number] {
    const table = this.table.get();
    return table[key % table.length];
  }

  private grow(): void {
    for (const lock of this.locks.toReversed()) lock.lock();
    const old = this.table.get();
    if (this.size.get() > old.length) {
      const chains = new Array<Link | null>(2 * old.length).fill(null);
      for (const bucket of old)
        for (let link = bucket.get(); link !== null; link = link.next)
          chains[link.key % chains.length] = { key: link.key, next: chains[link.key % chains.length] };
      this.table.set(chains.map((chain) => new AtomicRef(chain)));
    }
    for (const lock of this.locks) lock.unlock();
  }
}
