// A token is a word that stands for a number whose size the code must not depend on. It looks like a primitive of the
// pool, with a negative index. So emitted code copies it like any word, and leaves arithmetic on it to the runtime.
import { Pool } from "../../runtime/pool.ts";
import type { Primitive } from "../../program/program.ts";
import { SUSPENDED, type Word } from "../../runtime/words.ts";
import { Asymmetry } from "./symmetry.ts";

/** A number that belongs to one thread, such as its id. It has a table, which says what it would be for each other owner. */
export const OWNED = 1;
/** A queue of waiting threads. */
export const QUEUE = 2;
/** A counter's unknown base, plus an offset. */
export const COUNT = 3;

/** A token has a kind, a tag below this (the owner, or the counter), and an index (the table, queue or offset). */
export const MAX_TAG = 16;
export const MAX_INDEX = 1 << 23;

export function tokenOf(kind: number, tag: number, index: number): Word {
  return ~((index << 8) | (tag << 4) | (kind << 2));
}

export function isToken(word: Word): boolean {
  return word < SUSPENDED && (word & 3) === 3;
}

/** 0 for any other word. */
export function kindOf(word: Word): number {
  return isToken(word) ? (~word >> 2) & 3 : 0;
}

export function tagOf(token: Word): number {
  return (~token >> 4) & (MAX_TAG - 1);
}

export function indexOf(token: Word): number {
  return ~token >> 8;
}

/** For a use of the token that no rule allows. */
export function misuseOf(token: Word): Asymmetry {
  return new Asymmetry({ kind: kindOf(token) === COUNT ? "counters" : "threads" });
}

/** Operations that find a token in the heap, and need its value, all end up here. */
export class TokenPool extends Pool {
  override decode(word: Word): Primitive {
    if (isToken(word)) throw misuseOf(word);
    return super.decode(word);
  }
}
