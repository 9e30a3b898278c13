// Java's arithmetic. A `long` is a number wherever that is exact, and otherwise a bigint, so each has one form.
import type { Primitive } from "./program.ts";

type Long = number | bigint;

export function toLong(value: bigint): Long {
  const wrapped = BigInt.asIntN(64, value);
  return Number.isSafeInteger(Number(wrapped)) ? Number(wrapped) : wrapped;
}

/** The searches also apply operators to constants of their own choosing, so no operand may make this throw. */
function big(value: Primitive): bigint {
  return typeof value === "bigint" || Number.isInteger(value) ? BigInt(value as Long) : 0n;
}

const onLongs =
  (apply: (left: bigint, right: bigint) => bigint) =>
  (left: Long, right: Long): Long =>
    toLong(apply(big(left), big(right)));

/** Each is named for its type, and for the operator that it agrees with on small positive numbers. */
export const JAVA_OPERATORS = {
  "int+": (left: number, right: number) => (left + right) | 0,
  "int-": (left: number, right: number) => (left - right) | 0,
  "int*": Math.imul,
  "int/": (left: number, right: number) => (left / right) | 0,
  "int%": (left: number, right: number) => (left % right) | 0,
  "int>>>": (left: number, right: number) => (left >>> right) | 0,
  "long+": onLongs((left, right) => left + right),
  "long-": onLongs((left, right) => left - right),
  "long*": onLongs((left, right) => left * right),
  "long/": onLongs((left, right) => right && left / right),
  "long%": onLongs((left, right) => right && left % right),
  "long&": onLongs((left, right) => left & right),
  "long|": onLongs((left, right) => left | right),
  "long^": onLongs((left, right) => left ^ right),
  shiftLongLeft: onLongs((left, right) => left << (right & 63n)),
  shiftLongRight: onLongs((left, right) => left >> (right & 63n)),
  shiftLongRightUnsigned: onLongs((left, right) => BigInt.asUintN(64, left) >> (right & 63n)),
  // These say that neither side is NaN, which the search for delays needs to know. A boolean may be `true` or 1.
  "int==": (left: Long, right: Long) => left == right,
  "int<=": (left: Long, right: Long) => left <= right,
  "int<": (left: Long, right: Long) => left < right,
  "long==": (left: Long, right: Long) => left === right,
  "long<=": (left: Long, right: Long) => left <= right,
  "long<": (left: Long, right: Long) => left < right,
};

const clamped = (value: number, bits: number): bigint => {
  const limit = 2 ** (bits - 1);
  return value >= limit ? BigInt(limit) - 1n : BigInt(Math.trunc(Math.max(value || 0, -limit)));
};

/** Rounding to a double first could land on a tie between two floats, so the bits that it would drop leave a mark. */
function longToFloat(value: Long): number {
  if (typeof value === "number") return Math.fround(value);
  return Math.fround(Number(value & 2047n ? (value & ~2047n) | 2048n : value));
}

export const JAVA_CONVERSIONS: Record<string, (value: never) => Primitive> = {
  longToInt: (value: Long) => Number(BigInt.asIntN(32, big(value))),
  longToDouble: (value: Long) => Number(value),
  longToFloat,
  doubleToInt: (value: number) => Number(clamped(value, 32)),
  doubleToLong: (value: number) => toLong(clamped(value, 64)),
  /** See `INTERNED_CLASSES`. */
  internLong: big,
};
