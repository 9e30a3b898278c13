// The numbers at which code tends to change its behaviour.
import type { Program } from "../program/program.ts";
import type { Range } from "./reach.ts";

const MAX_CONSTANTS = 24;
const SMALL_COUNTS = 12;

/** The whole numbers over 2 that the submission's own code has, smallest first. */
export function constantsOf({ functions, literals }: Program): number[] {
  const constants = new Set<number>();
  for (const { blocks, fromLibrary } of functions) {
    if (fromLibrary) continue;
    const operands = blocks.flatMap(({ instructions, exit }) => [
      ...instructions.flatMap(({ args }) => args),
      ...(exit.kind === "jump" ? [] : [exit.value]),
    ]);
    for (const operand of operands) {
      const literal = operand < 0 ? literals[~operand] : undefined;
      if (literal?.kind === "value" && Number.isSafeInteger(literal.value))
        constants.add(Math.abs(literal.value as number));
    }
  }
  const all = [...constants].filter((value) => value > 2).sort((a, b) => a - b);
  return all.filter((_, index) => index % Math.ceil(all.length / MAX_CONSTANTS) === 0);
}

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
