// The numbers at which code tends to change its behaviour.
import type { Range } from "./reach.ts";

const SMALL_COUNTS = 12;
const POWERS_OF_TWO = Array.from({ length: 20 }, (_, exponent) => 2 ** exponent);

/** Values that code may mistake for "none", for a sentinel or for another value. The likeliest come first. */
export function edgeValues([lowest, highest]: Range, constants: number[]): number[] {
  const around = (value: number): number[] => [value, -value, value - 1, value + 1, -value - 1];
  const byteSizes = [8, 15, 16, 7, 5, 6, 31].map((bits) => 2 ** bits);
  const candidates = [0, -1, 1, lowest, highest, ...[...constants, ...byteSizes].flatMap(around), 2, -2, 10];
  return [...new Set(candidates)].filter((value) => value >= lowest && value <= highest);
}

/** Counts of operations at which a position may wrap round, or a structure fill up or grow. */
export function boundaries(constants: number[], most: number): Set<number> {
  const small = Array.from({ length: SMALL_COUNTS }, (_, index) => index + 1);
  return new Set([...small, ...POWERS_OF_TWO, ...constants].filter((count) => count <= most));
}
