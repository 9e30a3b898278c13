import { JAVA_CONVERSIONS, toLong } from "./java-numbers.ts";
import { JAVA_TEXT } from "./java-text.ts";
import { applyLambda, parameterCountOf } from "./lambdas.ts";
import type { Primitive } from "./program.ts";

type Native = (...args: Primitive[]) => Primitive;

const MATH = [
  "abs",
  "acos",
  "acosh",
  "asin",
  "asinh",
  "atan",
  "atan2",
  "atanh",
  "cbrt",
  "ceil",
  "clz32",
  "cos",
  "cosh",
  "exp",
  "expm1",
  "floor",
  "fround",
  "hypot",
  "imul",
  "log",
  "log10",
  "log1p",
  "log2",
  "max",
  "min",
  "pow",
  "round",
  "sign",
  "sin",
  "sinh",
  "sqrt",
  "tan",
  "tanh",
  "trunc",
] as const;
const NUMBER = ["isFinite", "isInteger", "isNaN", "isSafeInteger", "parseFloat", "parseInt"] as const;
const STRING_METHODS = [
  "at",
  "charAt",
  "charCodeAt",
  "endsWith",
  "includes",
  "indexOf",
  "lastIndexOf",
  "slice",
  "startsWith",
  "substring",
  "toLowerCase",
  "toUpperCase",
  "trim",
] as const;

const BITS = new DataView(new ArrayBuffer(8));

/** What Java's `Math`, `Double` and `Float` need beyond JavaScript's `Math`. A `long` may be a bigint. */
const JAVA_MATH: Record<string, (...args: never[]) => Primitive> = {
  minLong: (left: number, right: number) => (left < right ? left : right),
  maxLong: (left: number, right: number) => (left > right ? left : right),
  doubleToBits: (value: number) => (BITS.setFloat64(0, value), toLong(BITS.getBigInt64(0))),
  bitsToDouble: (bits: number | bigint) => (BITS.setBigInt64(0, BigInt(bits)), BITS.getFloat64(0)),
  floatToBits: (value: number) => (BITS.setFloat32(0, value), BITS.getInt32(0)),
  bitsToFloat: (bits: number) => (BITS.setInt32(0, bits), BITS.getFloat32(0)),
};

/** The only host functions that a program can reach. They take and give primitives, and never throw. */
export const NATIVES: readonly (readonly [string, Native])[] = [
  ...MATH.map((name) => [`Math.${name}`, Math[name] as Native] as const),
  ...NUMBER.map((name) => [`Number.${name}`, Number[name] as Native] as const),
  ...STRING_METHODS.map((name): [string, Native] => [
    `string.${name}`,
    (text, ...args) => (String.prototype[name] as Native).apply(String(text), args),
  ]),
  ["number.toFixed", (value, digits) => Number(value).toFixed(Number(digits))],
  ["number.toString", (value, radix) => Number(value).toString(Number(radix))],
  ...Object.entries({ ...JAVA_CONVERSIONS, ...JAVA_MATH, ...JAVA_TEXT }).map(
    ([name, convert]) => [`java.${name}`, convert as Native] as const,
  ),
  ["lambda.apply", applyLambda],
  ["lambda.parameters", parameterCountOf],
];

export function nativeId(name: string): number {
  return NATIVES.findIndex(([candidate]) => candidate === name);
}

const MATH_CONSTANTS = ["E", "LN10", "LN2", "LOG10E", "LOG2E", "PI", "SQRT1_2", "SQRT2"] as const;
const NUMBER_CONSTANTS = [
  "EPSILON",
  "MAX_SAFE_INTEGER",
  "MAX_VALUE",
  "MIN_SAFE_INTEGER",
  "MIN_VALUE",
  "NaN",
  "NEGATIVE_INFINITY",
  "POSITIVE_INFINITY",
] as const;

export const CONSTANTS: ReadonlyMap<string, Primitive> = new Map<string, Primitive>([
  ["undefined", undefined],
  ["NaN", NaN],
  ["Infinity", Infinity],
  ...MATH_CONSTANTS.map((name) => [`Math.${name}`, Math[name]] as const),
  ...NUMBER_CONSTANTS.map((name) => [`Number.${name}`, Number[name]] as const),
]);
