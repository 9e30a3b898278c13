import { bitsOfOperator, plainOperator } from "../../program/operations.ts";
import { FALSE, isInteger, isNullish, type Word } from "../../runtime/words.ts";
import { Asymmetry, type Counter } from "./symmetry.ts";
import { COUNT, indexOf, kindOf, MAX_INDEX, tagOf, tokenOf } from "./token-words.ts";

/** An index is an offset plus this. */
const BIAS = MAX_INDEX / 2;
const ORDERS = ["<", "<=", ">", ">="];

const dependsOnSize = (): Asymmetry => new Asymmetry({ kind: "counters" });

export function countOf(counter: number, offset: number): Word {
  if (Math.abs(offset) >= BIAS) throw dependsOnSize();
  return tokenOf(COUNT, counter, offset + BIAS);
}

export function offsetOf(token: Word): number {
  return indexOf(token) - BIAS;
}

/** The arithmetic that gives the same whatever a counter's base is, so long as that is a multiple of its period, 0 or more. */
export class CounterArithmetic {
  /** By counter: the bits of the operators that have been used on it, and 0 for those that are not Java's. */
  private readonly widths: number[] = [];

  constructor(private readonly counters: readonly Counter[]) {}

  /** At least one operand is a count. `plainly` applies the operator to two integers. */
  operate(operator: number, left: Word, right: Word, plainly: (left: Word, right: Word) => Word): Word {
    const symbol = plainOperator(operator);
    const [count, other] = kindOf(left) === COUNT ? [left, right] : [right, left];
    const [counter, offset] = [tagOf(count), offsetOf(count)];
    const isEquality = symbol === "==" || symbol === "===";
    if (symbol === "toNumber") return count;
    if (isEquality && isNullish(other)) return FALSE;

    // An `int` wraps after a mere 2^31 steps. Sums, differences and equality survive that, unless it is widened.
    const bits = bitsOfOperator(operator) ?? 0;
    if (!isEquality && (this.widths[counter] ??= bits) !== bits) throw dependsOnSize();
    const wraps = bits === 32;
    if (kindOf(other) === COUNT) {
      if (tagOf(other) !== counter) throw new Asymmetry({ kind: "compared", first: counter, second: tagOf(other) });
      if (symbol === "-" || isEquality || (ORDERS.includes(symbol) && !wraps))
        return plainly(offset << 1, offsetOf(other) << 1);
    } else if (isInteger(other)) {
      const number = other >> 1;
      if (symbol === "+") return countOf(counter, offset + number);
      if (symbol === "-" && count === left) return countOf(counter, offset - number);
      if (symbol === "%" && count === left && number > 0 && offset >= 0 && !wraps) {
        if (this.counters[counter].period % number === 0) return (offset % number) << 1;
        throw new Asymmetry({ kind: "remainder", counter, divisor: number });
      }
    }
    throw dependsOnSize();
  }
}
