import type { StateCodec } from "./codec.ts";
import { IntList } from "./int-list.ts";

/** Numbers states in the order in which they are first seen. Whole states are compared, so no two can be confused. */
export class StateTable {
  private readonly words = new IntList();
  /** State `id` fills `words` from `offsets[id]` up to `offsets[id + 1]`. */
  private readonly offsets = new IntList();
  /** Open addressing: pairs of a hash and an id plus one. */
  private slots: Int32Array = new Int32Array(256);

  constructor(private readonly codec: StateCodec) {
    this.offsets.push(0);
  }

  get count(): number {
    return this.offsets.length - 1;
  }

  get wordCount(): number {
    return this.words.length;
  }

  /** The id of the machine's present state. It is new if `count` has grown. */
  add(annotation: number): number {
    this.codec.save(annotation);
    const { out, size } = this.codec;
    let hash = size;
    for (let index = 0; index < size; index++) {
      hash = Math.imul(hash ^ out[index], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const { slots, words } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && this.equals(slots[slot + 1] - 1, out, size)) return slots[slot + 1] - 1;
    }
    words.makeRoom(size);
    const { items, length } = words;
    for (let index = 0; index < size; index++) items[length + index] = out[index];
    words.length += size;
    this.offsets.push(words.length);
    slots[slot] = hash;
    slots[slot + 1] = this.count;
    if (this.count * 4 > slots.length) this.grow();
    return this.count - 1;
  }

  /** Puts the machine in the state, and gives the state's annotation. */
  restore(id: number): number {
    return this.codec.restore(this.words.items, this.offsets.items[id], this.offsets.items[id + 1]);
  }

  annotationOf(id: number): number {
    return this.words.items[this.offsets.items[id]];
  }

  private equals(id: number, state: Int32Array, size: number): boolean {
    const start = this.offsets.items[id];
    if (this.offsets.items[id + 1] - start !== size) return false;
    const { items } = this.words;
    for (let index = 0; index < size; index++) if (items[start + index] !== state[index]) return false;
    return true;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
