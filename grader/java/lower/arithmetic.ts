import { nativeId } from "../../program/natives.ts";
import { OPERATORS, type Operator } from "../../program/operations.ts";
import { NONE, type Operand } from "../../program/program.ts";
import type { Action, ArithmeticOperator, Test } from "../class-file/bytecode.ts";
import type { Builder } from "../link/builder.ts";
import type { Frame } from "./frame.ts";

const LONG_SHIFTS: Partial<Record<ArithmeticOperator, Operator>> = {
  "<<": "shiftLongLeft",
  ">>": "shiftLongRight",
  ">>>": "shiftLongRightUnsigned",
};
/** JavaScript's operators give the same on an `int`. */
const AS_IN_JAVASCRIPT = ["<<", ">>", "&", "|", "^"];

function native(b: Builder, name: string, operand: Operand): Operand {
  return b.emit("native", [operand], { detail: nativeId(name) });
}

export function lowerArithmetic(frame: Frame, type: string, written: ArithmeticOperator): void {
  const { b, stack } = frame;
  const operands = stack.popMany(written === "negate" ? 1 : 2).map(({ operand }) => operand);
  if (type === "F" || type === "D") {
    const result = b.operator(written, ...operands);
    return stack.push(type === "F" ? native(b, "Math.fround", result) : result, type);
  }
  const [operator, left, right] =
    written === "negate" ? (["-", b.value(0), operands[0]] as const) : [written, ...operands];
  if ((operator === "/" || operator === "%") && !b.tables.constantIn(right))
    b.emit("checkDivisor", [right], { site: frame.site() });
  const exact =
    type === "J"
      ? (LONG_SHIFTS[operator] ?? `long${operator}`)
      : AS_IN_JAVASCRIPT.includes(operator)
        ? operator
        : `int${operator}`;
  stack.push(b.operator(exact as Operator, left, right), type);
}

/** By the two types. The others lose nothing. */
const CONVERSIONS: Record<string, string | undefined> = {
  IF: "Math.fround",
  DF: "Math.fround",
  JI: "java.longToInt",
  JF: "java.longToFloat",
  JD: "java.longToDouble",
  FI: "java.doubleToInt",
  DI: "java.doubleToInt",
  FJ: "java.doubleToLong",
  DJ: "java.doubleToLong",
};

export function lowerConversion({ b, stack }: Frame, from: string, to: string): void {
  const { operand, label } = stack.pop();
  const signExtended = (bits: number): Operand => {
    const sign = b.value(2 ** (bits - 1));
    return b.operator("-", b.operator("^", b.operator("&", operand, b.value(2 ** bits - 1)), sign), sign);
  };
  const conversion = CONVERSIONS[from + to];
  if (to === "B" || to === "S") stack.push(signExtended(to === "B" ? 8 : 16), to, label);
  else if (to === "C") stack.push(b.operator("&", operand, b.value(0xffff)), to, label);
  else stack.push(conversion ? native(b, conversion, operand) : operand, to, label);
}

const OPPOSITES: Record<Test, Test> = { "==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">" };

/** Takes a jump's operands from the stack. The jump is made if `value` is `truth`. */
export function lowerTest(
  frame: Frame,
  { test, against }: Extract<Action, { op: "if" }>,
): { value: Operand; truth: boolean } {
  const { b, stack } = frame;
  const last = stack.pop();
  const { comparedWith } = last;
  const isEquality = test === "==" || test === "!=";
  if (against === "zero" && !comparedWith && isEquality)
    return {
      value: stack.values.length > 0 && last.operand >= 0 ? b.emit("move", [last.operand]) : last.operand,
      truth: test === "!=",
    };
  const [left, right] =
    against === "zero" || against === "null"
      ? [last.operand, comparedWith?.operand ?? b.value(against === "null" ? null : 0)]
      : [stack.pop().operand, last.operand];
  const type = against === "null" || against === "reference" ? "A" : (comparedWith?.type ?? "I");
  if (type === "I" || type === "J") {
    const truth = test === "==" || test.startsWith("<");
    const operator = `${type === "I" ? "int" : "long"}${truth ? test : OPPOSITES[test]}` as Operator;
    return { value: b.operator(operator, left, right), truth };
  }
  if (isEquality) {
    // A trace points out boxes that are equal, but not the same.
    const site = against === "reference" ? frame.site() : NONE;
    return {
      value: b.emit("operator", [left, right], { detail: OPERATORS.indexOf("==="), site }),
      truth: test === "==",
    };
  }
  // JavaScript's comparisons are false of NaN, so a test that is true of it is written as its opposite.
  const isTrueOfNaN = test.startsWith(comparedWith?.ifNaN === 1 ? ">" : "<");
  return { value: b.operator((isTrueOfNaN ? OPPOSITES[test] : test) as Operator, left, right), truth: !isTrueOfNaN };
}
