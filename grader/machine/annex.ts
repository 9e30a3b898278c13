import type { Word } from "../runtime/words.ts";

/** Where objects will be when the state that is being saved is restored. */
export interface Relocation {
  /** 0 for garbage. */
  addressOf(address: number): number;
  /** The same for a word, which keeps what it refers to alive. */
  forward(word: Word): Word;
  /** The objects that are not pinned, in their new order. Absent if nothing moves. */
  readonly moved?: readonly number[];
}

/** A part of the state that describes objects, and so is saved after them, for just those that are alive. */
export interface Annex {
  /** Words that are alive for as long as the object at `address` is. */
  dependants(): { address: number; offset: number; words: Word[] }[];
  save(relocation: Relocation): number[];
  restore(source: ArrayLike<number>, start: number): void;
}

export const NO_RELOCATION: Relocation = { addressOf: (address) => address, forward: (word) => word };
