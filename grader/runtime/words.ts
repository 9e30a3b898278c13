/**
 * Every value is one 32-bit word, so that real threads can load, store and compare-and-swap it with `Atomics`:
 *
 *     …0   an integer of 31 bits
 *     …01  the address of an object on the heap
 *     …11  the index of any other primitive in the pool
 *
 * A primitive has exactly one word, so equal states have equal words.
 */
export type Word = number;

// The falsy values come first: `isTruthy` relies on it.
export const UNDEFINED = 3;
export const NULL = 7;
export const FALSE = 11;
export const NAN = 15;
export const NEGATIVE_ZERO = 19;
export const EMPTY_STRING = 23;
export const TRUE = 27;
/** A missing element, or a variable before its declaration. */
export const HOLE = 31;
export const LENGTH = 35;

/** Not values: what an operation gives when its thread must stop, or when it has thrown. */
export const SUSPENDED = -1;
export const THROWN = -3;

/** Keeps references above the falsy words. */
export const FIRST_ADDRESS = 8;

export function isInteger(word: Word): boolean {
  return (word & 1) === 0;
}

export function isReference(word: Word): boolean {
  return (word & 3) === 1;
}

export function isNullish(word: Word): boolean {
  return word === UNDEFINED || word === NULL;
}

export function isTruthy(word: Word): boolean {
  return isInteger(word) ? word !== 0 : word > EMPTY_STRING;
}

export function strictlyEqual(left: Word, right: Word): boolean {
  if (left === right) return left !== NAN;
  return (left === 0 && right === NEGATIVE_ZERO) || (left === NEGATIVE_ZERO && right === 0);
}

export function referenceTo(address: number): Word {
  return (address << 2) | 1;
}

// An object starts with a header: its size in words, its shape, and three flags.

/** More than one thread may reach it. Never cleared. */
export const SHARED = 1;
/** An array or record that is assumed not to change once shared. */
export const FROZEN = 2;
/** The submission has called `Object.freeze` on it. */
export const READ_ONLY = 1 << 30;

export function headerOf(shape: number, size: number): number {
  return (size << 12) | (shape << 2);
}

export function shapeIn(header: number): number {
  return (header >> 2) & 1023;
}

export function sizeIn(header: number): number {
  return (header >> 12) & 0x3ffff;
}
