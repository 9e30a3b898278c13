import { JAVA_OPERATORS } from "../program/java-numbers.ts";
import { OPERATORS, type Operator } from "../program/operations.ts";
import type { Primitive } from "../program/program.ts";

// The operands are any primitives. Typing them as numbers lets JavaScript's own conversions apply.
const MEANINGS: Record<Operator, (left: number, right: number) => Primitive> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "**": (left, right) => left ** right,
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
  ">>>": (left, right) => left >>> right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  "==": (left, right) => left == right,
  "===": (left, right) => left === right,
  "!": (value) => !value,
  "~": (value) => ~value,
  negate: (value) => -value,
  toNumber: (value) => +value,
  toText: (value) => String(value),
  isNullish: (value) => value === undefined || value === null,
  ...JAVA_OPERATORS,
};

/** By the operator's index in the program. */
export const APPLY = OPERATORS.map(
  (operator) => MEANINGS[operator] as (left: Primitive, right: Primitive) => Primitive,
);
export const LOOSE_EQUALITY: number = OPERATORS.indexOf("==");
export const REMAINDER: number = OPERATORS.indexOf("%");
