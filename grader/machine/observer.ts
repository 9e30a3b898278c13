import { HOLE, isInteger, LENGTH, type Word } from "../runtime/words.ts";

/** The key of an access that lists a whole array or record. */
export const EVERY_KEY = HOLE;

/** A plain read or write of shared memory. */
export interface Access {
  address: number;
  /** A field's slot as an integer word, an index, a record's key, `LENGTH` or `EVERY_KEY`. */
  key: Word;
  /** A field's name; `NONE` for an array or record. */
  name: number;
  isWrite: boolean;
  /** The write adds or removes entries. */
  resizes: boolean;
  value: Word;
  site: number;
}

export function conflict(first: Access, second: Access): boolean {
  if (first.address !== second.address || !(first.isWrite || second.isWrite)) return false;
  return first.key === second.key || disturbs(first, second) || disturbs(second, first);
}

function disturbs(write: Access, other: Access): boolean {
  if (!write.resizes) return false;
  const cutsOff = write.key === LENGTH && isInteger(other.key) && other.key >= write.value;
  return other.resizes || other.key === LENGTH || other.key === EVERY_KEY || cutsOff;
}

/** Sees what the running thread does. */
export interface Observer {
  accessed?(access: Access): void;
  /** A load or store inside one of the library's primitives. */
  synchronised?(address: number, slot: Word, isWrite: boolean): void;
  /** The step is a call of the library. */
  stepped?(): void;
  chose?(bound: Word, value: Word): void;
  flushed?(address: number, key: Word, value: Word): void;
  logged?(values: Word[]): void;
}

/** Needs code that was emitted as traced. */
export interface CallObserver extends Observer {
  /** The callee is `UNDEFINED` for a call that the compiler added. */
  calling(site: number, callee: Word, args: Word[]): void;
  returning(site: number, result: Word): void;
  indexing(site: number, key: Word): void;
  /** A function of the submission has been called. */
  entered(depth: number, functionId: number): void;
  /** The value is `HOLE` where the compiler has dropped its computation. */
  assigned(depth: number, local: number, value: Word): void;
}
