// The host functions behind Java's strings, characters and printed numbers.
import type { Primitive } from "./program.ts";

/** A number's significant digits, and the power of ten of the first. */
function digitsOf(exponential: string): { digits: string; exponent: number } {
  const [mantissa, exponent] = exponential.split("e");
  return { digits: mantissa.replace(/\D/g, ""), exponent: Number(exponent) };
}

/** The fewest digits, but at least two, that tell the value from its neighbours of the same precision. */
function floatingToText(value: number, round: (value: number) => number): string {
  if (!Number.isFinite(value)) return String(value);
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  const size = Math.abs(value);
  let decimals = round === Math.fround ? 1 : Math.max(1, digitsOf(size.toExponential()).digits.length - 1);
  while (round(Number(size.toExponential(decimals))) !== size) decimals++;
  const { digits, exponent } = digitsOf(size.toExponential(decimals));
  if (exponent < -3 || exponent >= 7) return `${sign}${digits[0]}.${digits.slice(1)}E${exponent}`;
  const plain = String(Number(size.toExponential(decimals)));
  return sign + (plain.includes(".") ? plain : `${plain}.0`);
}

const MAX_DECIMALS = 1000;

/** For `%f`, which rounds the number as it prints, with a half going up. It has no sign. */
function toFixed(value: number, wanted: number): string {
  if (!Number.isFinite(value)) return String(Math.abs(value));
  const decimals = Math.min(Math.max(wanted, 0), MAX_DECIMALS);
  const { digits, exponent } = digitsOf(value.toExponential());
  const shift = exponent - (digits.length - 1) + decimals + 1;
  const tenths = shift >= 0 ? BigInt(digits) * 10n ** BigInt(shift) : BigInt(digits) / 10n ** BigInt(-shift);
  const text = String((tenths + 5n) / 10n).padStart(decimals + 1, "0");
  return decimals === 0 ? text : `${text.slice(0, -decimals)}.${text.slice(-decimals)}`;
}

function compare(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  let index = 0;
  while (index < shared && left[index] === right[index]) index++;
  return index < shared ? left.charCodeAt(index) - right.charCodeAt(index) : left.length - right.length;
}

function hash(text: string): number {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum = (31 * sum + text.charCodeAt(index)) | 0;
  return sum;
}

const DECIMAL = /^[+-]?(NaN|Infinity|(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?[fFdD]?)$/;

const KINDS_OF_CHARACTER = new Map([
  ["letter", /\p{L}/u],
  ["digit", /\p{Nd}/u],
  ["upper", /\p{Uppercase}/u],
  ["lower", /\p{Lowercase}/u],
  ["separator", /\p{Z}/u],
]);

export const JAVA_TEXT: Record<string, (...args: never[]) => Primitive> = {
  textLength: (text: string) => text.length,
  compareTexts: compare,
  hashText: hash,
  charToText: (code: number) => String.fromCharCode(code),
  isKindOfChar: (code: number, kind: string) => KINDS_OF_CHARACTER.get(kind)!.test(String.fromCharCode(code)),
  longToText: (value: number | bigint, radix: number) => BigInt(value).toString(radix),
  unsignedToText: (value: number | bigint, radix: number) => BigInt.asUintN(64, BigInt(value)).toString(radix),
  doubleToText: (value: number) => floatingToText(value, Number),
  floatToText: (value: number) => floatingToText(value, Math.fround),
  toFixed,
  isDecimal: (text: string) => DECIMAL.test(text),
};
