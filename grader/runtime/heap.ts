import { MAX_ARRAY_LENGTH, MAX_LOCAL_WORK } from "../program/limits.ts";
import { SHAPE } from "../program/program.ts";
import { headerOf, HOLE, isReference, LENGTH, referenceTo, shapeIn, SHARED, sizeIn, type Word } from "./words.ts";

/** An array or record is a header, the number of words in use, and a reference to the store that holds them. */
export const USED = 1;
export const STORE = 2;
const CONTAINER_SIZE = 3;
/** A Java array goes on with its type, and then its hidden slots. */
export const ELEMENT_TYPE = 3;
const LARGE_ARRAY = 1000;

export function isContainer(shape: number): boolean {
  return shape === SHAPE.array || shape === SHAPE.record;
}

/** The layout of objects. Nothing here is a step, and nothing is safe against other threads. */
export abstract class Heap {
  /** May be replaced by any allocation. */
  abstract words: Int32Array;
  /** An operation that walks a container pays for its length, or a loop of them would outlast any limit. */
  abstract fuel: number;
  /** The objects that `publish` has still to visit. */
  private readonly unpublished: number[] = [];

  protected abstract reserve(size: number): number;
  protected abstract exceed(limit: string): never;

  shapeOf(reference: Word): number {
    return shapeIn(this.words[reference >> 2]);
  }

  protected allocate(shape: number, slots: number, filler: Word): number {
    const address = this.reserve(slots + 1);
    const { words } = this;
    words[address] = headerOf(shape, slots + 1);
    for (let slot = 1; slot <= slots; slot++) words[address + slot] = filler;
    return address;
  }

  protected allocateContainer(shape: number, capacity: number): number {
    const store = this.allocate(SHAPE.store, capacity, HOLE);
    const address = this.allocate(shape, CONTAINER_SIZE - 1, 0);
    this.words[address + STORE] = referenceTo(store);
    return address;
  }

  arrayOf(items: readonly Word[]): Word {
    const address = this.allocateContainer(SHAPE.array, 0);
    this.resize(address, items.length);
    const first = this.firstWord(address);
    for (let index = 0; index < items.length; index++) this.words[first + index] = items[index];
    return referenceTo(address);
  }

  /** An array's elements, or a record's keys and values in turn. */
  contentsOf(reference: Word): Word[] {
    const first = this.firstWord(reference >> 2);
    const contents: Word[] = [];
    for (let index = 0; index < this.usedIn(reference >> 2); index++) contents.push(this.words[first + index]);
    this.fuel -= contents.length >> 1;
    return contents;
  }

  protected usedIn(address: number): number {
    return this.words[address + USED] >> 1;
  }

  private firstWord(address: number): number {
    return (this.words[address + STORE] >> 2) + 1;
  }

  /** An array's key is an index or `LENGTH`, and a record's is a string. What is not there reads as the hole. */
  protected peek(address: number, key: Word): Word {
    const { words } = this;
    if (shapeIn(words[address]) === SHAPE.record) {
      const position = this.find(address, key);
      return position < 0 ? HOLE : words[position + 1];
    }
    if (key === LENGTH) return words[address + USED];
    return key < words[address + USED] ? words[this.firstWord(address) + (key >> 1)] : HOLE;
  }

  /** Writing the hole removes the entry. */
  protected poke(address: number, key: Word, value: Word): void {
    if (shapeIn(this.words[address]) === SHAPE.record) return this.pokeRecord(address, key, value);
    if (key === LENGTH) return this.resize(address, value >> 1);
    if (key >= this.words[address + USED]) {
      if (value === HOLE) return;
      this.resize(address, (key >> 1) + 1);
    }
    this.words[this.firstWord(address) + (key >> 1)] = value;
  }

  private pokeRecord(address: number, key: Word, value: Word): void {
    const position = this.find(address, key);
    const used = this.usedIn(address);
    if (position >= 0 && value !== HOLE) this.words[position + 1] = value;
    else if (position >= 0) {
      this.words.copyWithin(position, position + 2, this.firstWord(address) + used);
      this.resize(address, used - 2);
    } else if (value !== HOLE) {
      this.resize(address, used + 2);
      this.words[this.firstWord(address) + used] = key;
      this.words[this.firstWord(address) + used + 1] = value;
    }
  }

  private find(address: number, key: Word): number {
    const first = this.firstWord(address);
    const end = first + this.usedIn(address);
    let position = first;
    while (position < end && this.words[position] !== key) position += 2;
    this.fuel -= (position - first) >> 5;
    return position < end ? position : -1;
  }

  protected checkLength(length: number): void {
    if (length > MAX_ARRAY_LENGTH)
      this.exceed(`an array or object grew past ${MAX_ARRAY_LENGTH.toLocaleString("en")} elements`);
    // Fuel is looked at only in loops and calls, and a row of large allocations needs neither.
    if (length > LARGE_ARRAY && this.fuel < -MAX_LOCAL_WORK)
      this.exceed("the code allocates too much memory in one step");
  }

  /** Words past those in use are always the hole, so that they keep nothing alive. */
  private resize(address: number, used: number): void {
    this.checkLength(used);
    const before = this.usedIn(address);
    const first = this.firstWord(address);
    if (used >= sizeIn(this.words[first - 1])) {
      const store = this.allocate(SHAPE.store, Math.max(used, 2 * before), HOLE);
      for (let index = 0; index < before; index++) this.words[store + 1 + index] = this.words[first + index];
      this.words[address + STORE] = referenceTo(store);
    }
    if (used < before) this.fuel -= (before - used) >> 2;
    for (let index = used; index < before; index++) this.words[first + index] = HOLE;
    this.words[address + USED] = used << 1;
  }

  /** Marks all that a value leads to as shared, because it is being stored where other threads can see it. */
  protected publish(value: Word): void {
    const { words } = this;
    if (!isReference(value) || words[value >> 2] & SHARED) return;
    const pending = this.unpublished;
    for (let address: number | undefined = value >> 2; address !== undefined; address = pending.pop()) {
      const header = words[address];
      if (header & SHARED || shapeIn(header) === SHAPE.threadSlots) continue;
      if (shapeIn(header) !== SHAPE.store) words[address] = header | SHARED;
      for (let slot = 1; slot < sizeIn(header); slot++)
        if (isReference(words[address + slot])) pending.push(words[address + slot] >> 2);
    }
  }
}
