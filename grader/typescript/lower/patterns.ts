import ts from "#typescript";
import type { Operand } from "../../program/program.ts";
import { unsupportedSyntax } from "../advice.ts";
import type { Builder } from "./builder.ts";
import { lowerExpression, lowerKey } from "./expressions.ts";
import { writeVariable } from "./names.ts";
import { lowerReference } from "./references.ts";

/** One part of a destructuring pattern, in a declaration or an assignment alike. */
interface Part {
  node: ts.Node;
  key?: ts.PropertyName;
  isRest?: boolean;
  fallback?: ts.Expression;
  /** Absent for an element that is skipped. */
  store?(lowerValue: () => Operand): void;
}

export function declarePattern(b: Builder, name: ts.BindingName, value: Operand): void {
  if (ts.isIdentifier(name)) {
    const binding = b.scopes.bindingOf.get(name);
    if (binding) writeVariable(b, binding, value, name, "initialize");
    return;
  }
  const parts = [...name.elements].map((node): Part => {
    if (!ts.isBindingElement(node)) return { node };
    return {
      node,
      key: node.propertyName ?? (ts.isIdentifier(node.name) ? node.name : undefined),
      isRest: node.dotDotDotToken !== undefined,
      fallback: node.initializer,
      store: (lowerValue) => declarePattern(b, node.name, lowerValue()),
    };
  });
  if (ts.isArrayBindingPattern(name)) destructureArray(b, parts, value, name);
  else destructureObject(b, parts, value, name);
}

/** The target's object and key are evaluated before the value. */
export function assignTo(b: Builder, target: ts.Expression, lowerValue: () => Operand): Operand {
  if (ts.isArrayLiteralExpression(target) || ts.isObjectLiteralExpression(target)) {
    const value = lowerValue();
    if (ts.isArrayLiteralExpression(target))
      destructureArray(
        b,
        target.elements.map((node) => elementPart(b, node)),
        value,
        target,
      );
    else
      destructureObject(
        b,
        target.properties.map((node) => propertyPart(b, node)),
        value,
        target,
      );
    return value;
  }
  const reference = lowerReference(b, target);
  const value = lowerValue();
  reference.write(value);
  return value;
}

function elementPart(b: Builder, node: ts.Expression): Part {
  if (ts.isOmittedExpression(node)) return { node };
  if (ts.isSpreadElement(node)) return { ...elementPart(b, node.expression), isRest: true };
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    return { ...elementPart(b, node.left), fallback: node.right };
  }
  return { node, store: (lowerValue) => void assignTo(b, node, lowerValue) };
}

function propertyPart(b: Builder, node: ts.ObjectLiteralElementLike): Part {
  if (ts.isSpreadAssignment(node)) return { ...elementPart(b, node.expression), isRest: true };
  if (ts.isPropertyAssignment(node)) return { ...elementPart(b, node.initializer), key: node.name };
  if (ts.isShorthandPropertyAssignment(node)) {
    return { ...elementPart(b, node.name), key: node.name, fallback: node.objectAssignmentInitializer };
  }
  b.unit.reject(node, unsupportedSyntax(node));
  return { node };
}

export function withFallback(b: Builder, value: Operand, fallback: ts.Expression | undefined): Operand {
  if (!fallback) return value;
  const result = b.copy(value);
  b.choose(b.operator("===", [result, b.value(undefined)]), () => b.move(result, lowerExpression(b, fallback)));
  return result;
}

function destructureArray(b: Builder, parts: Part[], value: Operand, pattern: ts.Node): void {
  const count = parts.some((part) => part.isRest) ? Infinity : parts.length;
  const array = b.callLibrary("firstItems", [value, b.value(count)], pattern);
  parts.forEach(({ node, isRest, fallback, store }, index) => {
    const read = (): Operand =>
      isRest
        ? b.callLibrary("itemsFrom", [array, b.value(index)], node)
        : b.emit("getIndex", [array, b.value(index)], node);
    store?.(() => withFallback(b, read(), fallback));
  });
}

function destructureObject(b: Builder, parts: Part[], object: Operand, pattern: ts.Node): void {
  const taken: Operand[] = [];
  // Where a key comes first, reading it makes this check.
  if (!parts[0]?.key || parts[0].isRest) b.callLibrary("requireObject", [object], pattern);
  for (const { node, key, isRest, fallback, store } of parts) {
    if (isRest) {
      store?.(() =>
        b.callLibrary("copyProperties", [b.emit("newRecord", []), object, b.emit("newArray", taken)], node),
      );
    } else if (key) {
      const computed = lowerKey(b, key);
      taken.push(computed);
      const read = (): Operand =>
        ts.isIdentifier(key)
          ? b.emit("get", [object], key, b.unit.member(key.text, key))
          : b.emit("getIndex", [object, computed], key);
      store?.(() => withFallback(b, read(), fallback));
    }
  }
}
