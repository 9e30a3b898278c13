import ts from "#typescript";
import { NONE, type Operand } from "../../program/program.ts";
import { unsupportedSyntax } from "../advice.ts";
import { hasModifier } from "../library.ts";
import { frameOf, unwrap, type Binding } from "../scopes.ts";
import type { Builder } from "./builder.ts";
import { parentOf } from "./classes.ts";
import { lowerChainLink, lowerExpression } from "./expressions.ts";
import { lowerThis, meaningOf, readVariable, writeVariable } from "./names.ts";

/** A place whose object and key have been evaluated. */
export interface Reference {
  /** What `this` is when the place is called. */
  self: Operand;
  /** The member's name, where it is known. */
  name: number;
  read(): Operand;
  write(value: Operand): void;
}

type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export function lowerReceiver(b: Builder, node: Access): Operand {
  const object = lowerChainLink(b, node);
  if (node.questionDotToken) b.jumpIf(b.operator("isNullish", [object]), true, b.chainEnd);
  return object;
}

export function lowerAccess(b: Builder, node: Access): Reference {
  const key = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
  const isNamed = ts.isPropertyAccessExpression(node) || (ts.isStringLiteralLike(key) && !/^\d+$/.test(key.text));
  const name = isNamed ? b.unit.member((key as ts.Identifier).text, key) : NONE;
  if (node.expression.kind === ts.SyntaxKind.SuperKeyword) return superReference(b, node, name);
  const self = lowerReceiver(b, node);
  if (name === NONE) {
    const index = lowerExpression(b, key);
    return {
      self,
      name,
      read: () => b.emit("getIndex", [self, index], node),
      write: (value) => {
        if (!b.unit.inLibrary(node) && !b.unit.hasType(key, ts.TypeFlags.NumberLike)) b.unit.writesAnyField = true;
        b.emit("setIndex", [self, index, value], node);
      },
    };
  }
  return {
    self,
    name,
    read: () => b.emit("get", [self], node, name),
    write: (value) => {
      const initialises =
        node.expression.kind === ts.SyntaxKind.ThisKeyword && ts.isConstructorDeclaration(frameOf(node));
      if (!initialises) b.unit.program.names[name].assigned = true;
      b.emit("set", [self, value], node, name);
    },
  };
}

function superReference(b: Builder, node: Access, name: number): Reference {
  const member = b.scopes.bindingOf.get(node.expression)?.owner;
  const parent = member && ts.isClassDeclaration(member.parent) ? parentOf(b.unit, member.parent) : NONE;
  const refuse = (): Operand => b.unit.reject(node.expression, unsupportedSyntax(node.expression));
  if (!member || parent === NONE || name === NONE) return { self: refuse(), name, read: refuse, write: refuse };
  const { staticShape, instanceShape } = b.unit.program.classes[parent];
  const isStatic = hasModifier(member, ts.SyntaxKind.StaticKeyword) || ts.isClassStaticBlockDeclaration(member);
  const shape = b.value(isStatic ? staticShape : instanceShape);
  const self = lowerThis(b, node.expression);
  return { self, name, read: () => b.emit("getInherited", [self, shape], node, name), write: refuse };
}

/** A variable cannot be assigned through an import. */
function isAssignable(b: Builder, binding: Binding, use: ts.Node): boolean {
  return b.scopes.bindingOf.get(use) === binding && ["let", "var", "parameter"].includes(binding.kind);
}

/** The target of an assignment. */
export function lowerReference(b: Builder, expression: ts.Expression): Reference {
  const node = unwrap(expression);
  const meaning = meaningOf(b.unit, node);
  if (meaning === null && isAccess(node) && !ts.isOptionalChain(node)) return lowerAccess(b, node);
  if (meaning?.kind === "binding" && isAssignable(b, meaning.binding, node)) {
    return {
      self: b.value(undefined),
      name: NONE,
      read: () => readVariable(b, meaning.binding, node),
      write: (value) => writeVariable(b, meaning.binding, value, node, "set"),
    };
  }
  const self = b.unit.reject(
    node,
    "This cannot be assigned to. Assign to a field, or to a variable declared with let.",
    b.unit.fallbacks,
  );
  return { self, name: NONE, read: () => self, write: () => undefined };
}
