import ts from "#typescript";
import type { Diagnostic } from "../program/diagnostic.ts";
import { whyForbidden } from "../program/primitives.ts";
import { publicMembersOf } from "./library.ts";
import { diagnosticAt } from "./modules.ts";
import { isTypeOnly } from "./scopes.ts";
import { INTERLEAVE_TYPES } from "./declarations.ts";

/** For each interface of TypeScript's standard library, the class of ours that implements it. */
const IMPLEMENTATIONS = new Map([
  ["Array", "ArrayMethods"],
  ["ReadonlyArray", "ArrayMethods"],
  ["String", "StringMethods"],
  ["Number", "PrimitiveMethods"],
  ["Map", "Map"],
  ["ReadonlyMap", "Map"],
  ["Set", "Set"],
  ["ReadonlySet", "Set"],
  ["Error", "Error"],
  ["Iterator", "Cursor"],
]);
/** Lowering knows these objects' members, and rejects the others itself. */
const NAMESPACES = /^(Math|\w+Constructor|IteratorYieldResult|IteratorReturnResult)$/;
const REFLECTION = ["constructor", "prototype", "__proto__"];

/** Finds uses of standard members that the library lacks, and of primitives that the suite withholds. */
export function checkMembers(
  file: ts.SourceFile,
  checker: ts.TypeChecker,
  allow: readonly string[] | null,
): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];

  function check(receiver: ts.Node, name: ts.Node & { text: string }): void {
    const isCalled = ts.isCallExpression(name.parent.parent) && name.parent.parent.expression === name.parent;
    const symbol = checker
      .getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(receiver)))
      .getProperty(name.text);
    const declarations = (symbol ?? checker.getSymbolAtLocation(name))?.declarations ?? [];
    const message = REFLECTION.includes(name.text)
      ? `${name.text} is not supported: a submission cannot inspect or change classes. Use instanceof, or a field of your own.`
      : declarations.map((declaration) => objection(declaration, name.text, isCalled, allow)).find(Boolean);
    if (message) diagnostics.push(diagnosticAt(file, name.getStart(), message));
  }

  function visit(node: ts.Node): void {
    if (isTypeOnly(node)) return;
    if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.name)) check(node.expression, node.name);
    if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)) {
      check(node.expression, node.argumentExpression);
    }
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
      const name = node.propertyName ?? node.name;
      if (ts.isIdentifier(name) || ts.isStringLiteral(name)) check(node.parent, name);
    }
    ts.forEachChild(node, visit);
  }

  visit(file);
  return diagnostics;
}

/** Why the member with this declaration may not be used; null when it may. */
export function objection(
  declaration: ts.Declaration,
  name: string,
  isCalled: boolean,
  allow: readonly string[] | null,
): string | null {
  const owner = declaration.parent;
  if (!owner || !(ts.isInterfaceDeclaration(owner) || ts.isClassDeclaration(owner)) || !owner.name) return null;
  const ownerName = owner.name.text;
  const { fileName } = declaration.getSourceFile();
  if (fileName === INTERLEAVE_TYPES) return whyForbidden(allow, ownerName, name);
  if (!fileName.startsWith("/lib.") || NAMESPACES.test(ownerName)) return null;
  if (ownerName.endsWith("Function"))
    return `A function's ${name} is not supported. Use an arrow function, as in (x) => this.method(x).`;
  if (ownerName === "Object" && name === "toString" && isCalled) return null;
  if (ownerName === "Object")
    return `${name} is not supported. Use Object.hasOwn or a template string, or write the method yourself.`;
  const members = publicMembersOf(IMPLEMENTATIONS.get(ownerName) ?? "");
  if (name === "length" || members.includes(name)) return null;
  const instead = members.length > 0 ? `Use one of ${members.join(", ")}, or a loop.` : "Use a class of your own.";
  return `${ownerName}'s ${name} is not supported. ${instead}`;
}
