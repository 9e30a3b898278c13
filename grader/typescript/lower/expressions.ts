import ts from "#typescript";
import type { Operand } from "../../program/program.ts";
import { unsupportedSyntax } from "../advice.ts";
import { isWrapper } from "../scopes.ts";
import type { Builder } from "./builder.ts";
import { lowerCall, lowerNew } from "./calls.ts";
import { lowerClosure } from "./functions.ts";
import { lowerMeaning, lowerThis, meaningOf } from "./names.ts";
import { lowerBinary, lowerDelete, lowerUnary, toPrimitive } from "./operators.ts";
import { isAccess, lowerAccess } from "./references.ts";

export function lowerExpression(b: Builder, node: ts.Expression): Operand {
  return ts.isOptionalChain(node)
    ? lowerChain(b, b.value(undefined), () => lowerInsideChain(b, node))
    : lowerInsideChain(b, node);
}

/** The value of `lower`, or `whenNothing` if a `?.` in it finds nothing. */
export function lowerChain(b: Builder, whenNothing: Operand, lower: () => Operand): Operand {
  const outer = b.chainEnd;
  const end = (b.chainEnd = b.newBlock());
  const result = b.copy(whenNothing);
  b.move(result, lower());
  b.fallInto(end);
  b.chainEnd = outer;
  return result;
}

/** What an access or call applies to. Within one chain, an earlier `?.` skips the later links too. */
export function lowerChainLink(b: Builder, link: ts.Node & { expression: ts.Expression }): Operand {
  return ts.isOptionalChain(link) ? lowerInsideChain(b, link.expression) : lowerExpression(b, link.expression);
}

function lowerInsideChain(b: Builder, node: ts.Expression): Operand {
  if (isWrapper(node)) return lowerChainLink(b, node);
  const meaning = meaningOf(b.unit, node);
  if (meaning) return lowerMeaning(b, meaning, node);
  if (isAccess(node)) return lowerAccess(b, node).read();
  if (ts.isNumericLiteral(node)) return b.value(Number(node.text));
  if (ts.isStringLiteralLike(node)) return lowerString(b, node);
  if (ts.isCallExpression(node)) return lowerCall(b, node);
  if (ts.isNewExpression(node)) return lowerNew(b, node);
  if (ts.isBinaryExpression(node)) return lowerBinary(b, node);
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) return lowerUnary(b, node);
  if (ts.isConditionalExpression(node)) return lowerConditional(b, node);
  if (ts.isTemplateExpression(node)) return lowerTemplate(b, node);
  if (ts.isArrayLiteralExpression(node)) return lowerList(b, node.elements, node);
  if (ts.isObjectLiteralExpression(node)) return lowerObject(b, node);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return lowerClosure(b, node);
  if (ts.isTypeOfExpression(node)) return b.emit("typeOf", [lowerExpression(b, node.expression)]);
  if (ts.isDeleteExpression(node)) return lowerDelete(b, node);
  if (ts.isVoidExpression(node)) {
    lowerExpression(b, node.expression);
    return b.value(undefined);
  }
  switch (node.kind) {
    case ts.SyntaxKind.ThisKeyword:
      return lowerThis(b, node);
    case ts.SyntaxKind.TrueKeyword:
      return b.value(true);
    case ts.SyntaxKind.FalseKeyword:
      return b.value(false);
    case ts.SyntaxKind.NullKeyword:
      return b.value(null);
    case ts.SyntaxKind.OmittedExpression:
      return b.unit.literal({ kind: "hole" });
    default:
      return b.unit.reject(node, unsupportedSyntax(node));
  }
}

function lowerString(b: Builder, node: ts.StringLiteralLike): Operand {
  // It may end up as a computed key, and then the library's method of that name must be there.
  if (!b.unit.inLibrary(node)) b.unit.mentioned.add(b.unit.memberKey(node.text, node));
  return b.value(node.text);
}

function lowerConditional(b: Builder, node: ts.ConditionalExpression): Operand {
  const result = b.register();
  b.choose(
    lowerExpression(b, node.condition),
    () => b.move(result, lowerExpression(b, node.whenTrue)),
    () => b.move(result, lowerExpression(b, node.whenFalse)),
  );
  return result;
}

function lowerTemplate(b: Builder, node: ts.TemplateExpression): Operand {
  let text = b.value(node.head.text);
  for (const { expression, literal } of node.templateSpans) {
    const part = toPrimitive(b, lowerExpression(b, expression), expression, "string");
    text = b.operator("+", [b.operator("+", [text, part], node), b.value(literal.text)], node);
  }
  return text;
}

/** A new array of the elements, with spreads expanded. */
export function lowerList(b: Builder, elements: readonly ts.Expression[], at: ts.Node): Operand {
  const firstSpread = elements.findIndex(ts.isSpreadElement);
  const head = firstSpread < 0 ? elements : elements.slice(0, firstSpread);
  const array = b.emit(
    "newArray",
    head.map((element) => lowerExpression(b, element)),
    at,
  );
  for (const element of elements.slice(head.length)) {
    if (ts.isSpreadElement(element))
      b.callLibrary("appendAll", [array, lowerExpression(b, element.expression)], element);
    else b.callLibrary("append", [array, lowerExpression(b, element)], at);
  }
  return array;
}

export function lowerKey(b: Builder, key: ts.PropertyName): Operand {
  if (ts.isComputedPropertyName(key))
    return toPrimitive(b, lowerExpression(b, key.expression), key.expression, "string");
  if (ts.isBigIntLiteral(key)) return b.unit.reject(key, unsupportedSyntax(key));
  if (key.text === "__proto__") return b.unit.reject(key, "__proto__ is not supported. To inherit, use a class.");
  return ts.isStringLiteralLike(key) ? lowerString(b, key) : b.value(key.text);
}

function lowerObject(b: Builder, node: ts.ObjectLiteralExpression): Operand {
  const record = b.emit("newRecord", [], node, node.properties.length);
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      b.callLibrary("copyProperties", [record, lowerExpression(b, property.expression)], property);
    } else if (ts.isAccessor(property) || (ts.isMethodDeclaration(property) && !property.body)) {
      b.unit.reject(property, unsupportedSyntax(property));
    } else {
      const key = lowerKey(b, property.name);
      const value = ts.isMethodDeclaration(property)
        ? lowerClosure(b, property)
        : lowerExpression(b, ts.isPropertyAssignment(property) ? property.initializer : property.name);
      b.emit("setIndex", [record, key, value], property.name);
    }
  }
  return record;
}
