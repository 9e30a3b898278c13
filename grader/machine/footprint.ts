import { HOLE, isInteger, LENGTH, type Word } from "../runtime/words.ts";

/** The key of an access that lists a whole array or record. */
export const EVERY_KEY = HOLE;

/** The kind of an access is a set of these. With none, it is a plain read. */
export const WRITE = 1;
/** Made inside an atomic, mutex, condition or semaphore. */
export const ATOMIC = 2;
/** A plain write that adds or removes entries. */
export const RESIZES = 4;
/** A plain write, made earlier, that reaches memory only now. */
export const FLUSHED = 8;
/** Atomic, but of a word that Java may use in plain mode too, and so race with. */
export const EXPOSED = 16;

export interface Access {
  address: number;
  /** A slot's number, from 1, as an integer word; an index; a record's key; `LENGTH` or `EVERY_KEY`. */
  key: Word;
  kind: number;
  /** For a write to `LENGTH`: the new length. Otherwise 0. */
  newLength: Word;
}

const [ADDRESS, KEY, KIND, NEW_LENGTH, WIDTH] = [0, 1, 2, 3, 4];

/**
 * The shared memory that one step read and wrote, in order. Addresses are those of the state that the step began in,
 * so two footprints can be compared only if no garbage was collected between them. Reads of frozen memory are left
 * out, as no write can conflict with them, and so is the setting of a primitive's constant fields.
 */
export class Footprint {
  length = 0;
  /** Flat, so that recording an access allocates nothing. */
  private words: number[] = [];

  add(address: number, key: Word, kind: number, newLength: Word): void {
    const { words } = this;
    const at = WIDTH * this.length++;
    words[at + ADDRESS] = address;
    words[at + KEY] = key;
    words[at + KIND] = kind;
    words[at + NEW_LENGTH] = newLength;
  }

  setLatestKind(kind: number): void {
    this.words[WIDTH * (this.length - 1) + KIND] = kind;
  }

  addressAt(index: number): number {
    return this.words[WIDTH * index + ADDRESS];
  }

  kindAt(index: number): number {
    return this.words[WIDTH * index + KIND];
  }

  /** For an atomic access: the position of its word in the heap. */
  positionAt(index: number): number {
    return this.words[WIDTH * index + ADDRESS] + (this.words[WIDTH * index + KEY] >> 1);
  }

  at(index: number): Access {
    const { words } = this;
    const at = WIDTH * index;
    return {
      address: words[at + ADDRESS],
      key: words[at + KEY],
      kind: words[at + KIND],
      newLength: words[at + NEW_LENGTH],
    };
  }

  /** The one access of the step that can race, if any. Of an update it is the store. */
  plainAccess(): Access | null {
    for (let index = this.length - 1; index >= 0; index--) {
      const kind = this.kindAt(index);
      if (kind & EXPOSED || !(kind & (ATOMIC | FLUSHED))) return this.at(index);
    }
    return null;
  }

  /** Equal footprints, and only those, give equal words. */
  appendTo(list: { push(word: number): void }): void {
    for (let at = 0; at < WIDTH * this.length; at++) list.push(this.words[at]);
  }

  copy(): Footprint {
    const copy = new Footprint();
    copy.length = this.length;
    copy.words = this.words.slice(0, WIDTH * this.length);
    return copy;
  }
}

/** Whether the order of two accesses matters, of which at least one is plain. */
export function conflict(first: Access, second: Access): boolean {
  if (first.address !== second.address || !((first.kind | second.kind) & WRITE)) return false;
  if (first.kind & second.kind & ATOMIC) return false;
  return first.key === second.key || resizeAffects(first, second) || resizeAffects(second, first);
}

function resizeAffects(write: Access, other: Access): boolean {
  if (!(write.kind & RESIZES)) return false;
  const cutsOff = write.key === LENGTH && isInteger(other.key) && other.key >= write.newLength;
  return (other.kind & RESIZES) !== 0 || other.key === LENGTH || other.key === EVERY_KEY || cutsOff;
}
