import { IntList } from "./int-list.ts";

/** A smaller table grows fourfold, which saves most of the rehashing and wastes little memory. */
const LARGE = 1 << 20;

/** Numbers runs of words in the order in which they are first seen. Whole runs are compared, so no two can be confused. */
export class WordTable {
  count = 0;
  readonly words = new IntList();
  /** Where each run starts in `words`, and then where the last ends. Unused when all have one width. */
  private readonly offsets = new IntList();
  private readonly hashes = new IntList();
  /**
   * Open addressing. A slot has an id plus one in the bits that an index of it would need, and its hash in the rest. Large
   * searches mostly wait for this table, so it is kept small.
   */
  private slots: Int32Array = new Int32Array(128);

  /** Runs of a known width need no offsets, which saves each look-up a cache miss. */
  constructor(private readonly width = 0) {
    this.offsets.push(0);
  }

  /** The run ends where that of `id + 1` would start. */
  startOf(id: number): number {
    return this.width > 0 ? id * this.width : this.offsets.items[id];
  }

  lengthOf(id: number): number {
    return this.startOf(id + 1) - this.startOf(id);
  }

  /** The run is new if `count` has grown. */
  add(source: Int32Array, start: number, end: number): number {
    let hash = end - start;
    for (let index = start; index < end; index++) {
      hash = Math.imul(hash ^ source[index], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (let found; (found = slots[slot]) !== 0; slot = (slot + 1) & mask) {
      if (((found ^ hash) & ~mask) === 0 && this.equals((found & mask) - 1, source, start, end))
        return (found & mask) - 1;
    }
    slots[slot] = (hash & ~mask) | ++this.count;
    this.hashes.push(hash);
    this.append(source, start, end);
    return this.count - 1;
  }

  private append(source: Int32Array, start: number, end: number): void {
    const { words } = this;
    words.makeRoom(end - start);
    const { items } = words;
    let at = words.length;
    for (let index = start; index < end; index++) items[at++] = source[index];
    words.length = at;
    if (this.width === 0) this.offsets.push(at);
    if (this.count * 2 > this.slots.length) this.grow();
  }

  private equals(id: number, source: Int32Array, start: number, end: number): boolean {
    let at = this.startOf(id);
    if (this.startOf(id + 1) - at !== end - start) return false;
    const { items } = this.words;
    for (let index = start; index < end; index++) if (items[at++] !== source[index]) return false;
    return true;
  }

  private grow(): void {
    const { length } = this.slots;
    const slots = (this.slots = new Int32Array((length < LARGE ? 4 : 2) * length));
    const mask = slots.length - 1;
    const hashes = this.hashes.items;
    for (let id = 0; id < this.count; id++) {
      let slot = hashes[id] & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = (hashes[id] & ~mask) | (id + 1);
    }
  }
}
