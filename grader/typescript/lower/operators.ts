import ts from "#typescript";
import type { Operator } from "../../program/operations.ts";
import type { Operand } from "../../program/program.ts";
import { unsupportedSyntax } from "../advice.ts";
import { isAssignmentOperator, unwrap } from "../scopes.ts";
import type { Builder } from "./builder.ts";
import { lowerChain, lowerExpression } from "./expressions.ts";
import { meaningOf } from "./names.ts";
import { assignTo } from "./patterns.ts";
import { isAccess, lowerReceiver, lowerReference } from "./references.ts";

const NULLISH_TYPES = ts.TypeFlags.VoidLike | ts.TypeFlags.Null;
const PRIMITIVE_TYPES = ts.TypeFlags.NumberLike | ts.TypeFlags.StringLike | ts.TypeFlags.BooleanLike | NULLISH_TYPES;

/** Calls an object's `valueOf` or `toString`. Left out where the type rules objects out; a false cast then fails at run time. */
export function toPrimitive(b: Builder, value: Operand, node: ts.Node, hint: "number" | "string" = "number"): Operand {
  if (b.unit.inLibrary(node) || b.unit.hasType(node, PRIMITIVE_TYPES)) return value;
  return b.callLibrary("toPrimitive", [value, b.value(hint)], node);
}

/** Only an object that meets a primitive is converted, and the types rule that out in nearly all code. */
function looselyEqual(b: Builder, left: Operand, right: Operand, node: ts.BinaryExpression): Operand {
  const sides = [node.left, node.right];
  const convertsNothing =
    b.unit.inLibrary(node) ||
    sides.some((side) => b.unit.hasType(side, NULLISH_TYPES)) ||
    [PRIMITIVE_TYPES, ts.TypeFlags.Object | NULLISH_TYPES].some((flags) =>
      sides.every((side) => b.unit.hasType(side, flags)),
    );
  return convertsNothing ? b.operator("==", [left, right], node) : b.callLibrary("looselyEqual", [left, right], node);
}

export function lowerBinary(b: Builder, node: ts.BinaryExpression): Operand {
  const token = ts.tokenToString(node.operatorToken.kind)!;
  if (isAssignmentOperator(node.operatorToken.kind)) return lowerAssignment(b, node, token.slice(0, -1));
  if (ts.isPrivateIdentifier(node.left)) {
    return b.emit("hasPrivate", [lowerExpression(b, node.right)], node, b.unit.member(node.left.text, node.left));
  }
  const left = lowerExpression(b, node.left);
  if (isLogical(token)) return shortCircuit(b, token, left, () => lowerExpression(b, node.right));
  const rightMeaning = token === "instanceof" ? meaningOf(b.unit, node.right) : null;
  if (rightMeaning?.kind === "global" && rightMeaning.name === "Array") return b.emit("isArray", [left]);
  return combine(b, token, left, lowerExpression(b, node.right), node);
}

function combine(b: Builder, token: string, left: Operand, right: Operand, node: ts.BinaryExpression): Operand {
  switch (token) {
    case ",":
      return right;
    case "in":
      return b.emit("hasKey", [right, left], node);
    case "instanceof":
      return b.emit("instanceOf", [left, right], node);
    case "==":
      return looselyEqual(b, left, right, node);
    case "===":
      return b.operator(token, [left, right], node);
    case "!=":
    case "!==":
      return b.operator("!", [combine(b, token.replace("!", "="), left, right, node)]);
    default:
      return b.operator(token as Operator, [toPrimitive(b, left, node.left), toPrimitive(b, right, node.right)], node);
  }
}

function isLogical(token: string): boolean {
  return token === "&&" || token === "||" || token === "??";
}

function shortCircuit(b: Builder, token: string, left: Operand, lowerRight: () => Operand): Operand {
  const result = b.copy(left);
  const end = b.newBlock();
  b.jumpIf(token === "??" ? b.operator("isNullish", [result]) : result, token === "||", end);
  b.move(result, lowerRight());
  b.fallInto(end);
  return result;
}

function lowerAssignment(b: Builder, node: ts.BinaryExpression, token: string): Operand {
  if (token === "") return assignTo(b, node.left, () => lowerExpression(b, node.right));
  const reference = lowerReference(b, node.left);
  const old = reference.read();
  const write = (value: Operand): Operand => {
    reference.write(value);
    return value;
  };
  if (isLogical(token)) return shortCircuit(b, token, old, () => write(lowerExpression(b, node.right)));
  return write(combine(b, token, old, lowerExpression(b, node.right), node));
}

export function lowerUnary(b: Builder, node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression): Operand {
  const token = ts.tokenToString(node.operator);
  if (token === "++" || token === "--") {
    const reference = lowerReference(b, node.operand);
    const old = b.operator("toNumber", [toPrimitive(b, reference.read(), node.operand)], node);
    const updated = b.operator(token === "++" ? "+" : "-", [old, b.value(1)], node);
    reference.write(updated);
    return ts.isPrefixUnaryExpression(node) ? updated : old;
  }
  if (token === "-" && ts.isNumericLiteral(node.operand)) return b.value(-Number(node.operand.text));
  const operand = lowerExpression(b, node.operand);
  if (token === "!") return b.operator("!", [operand]);
  const operator = token === "-" ? "negate" : token === "+" ? "toNumber" : "~";
  return b.operator(operator, [toPrimitive(b, operand, node.operand)], node);
}

export function lowerDelete(b: Builder, node: ts.DeleteExpression): Operand {
  const target = unwrap(node.expression);
  if (!isAccess(target)) return b.unit.reject(node, unsupportedSyntax(node), b.unit.fallbacks);
  return lowerChain(b, b.value(true), () => {
    const object = lowerReceiver(b, target);
    const key = ts.isPropertyAccessExpression(target)
      ? b.value(target.name.text)
      : lowerExpression(b, target.argumentExpression);
    return b.emit("deleteKey", [object, key], target);
  });
}
