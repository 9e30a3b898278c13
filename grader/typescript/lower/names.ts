import ts from "#typescript";
import { CONSTANTS } from "../../program/natives.ts";
import { whyForbidden } from "../../program/primitives.ts";
import { CALLEE_REGISTER, THIS_REGISTER, type Operand } from "../../program/program.ts";
import { unsupportedGlobal, unsupportedSyntax } from "../advice.ts";
import { isBoxed, superCallOf, unwrap, type Binding } from "../scopes.ts";
import type { Builder } from "./builder.ts";
import { classId } from "./classes.ts";
import { exportOf, follow, type Linked } from "./exports.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerClosure } from "./functions.ts";
import type { Unit } from "./unit.ts";

/** Standard globals, and the library's declaration for each. */
export const GLOBALS = new Map([
  ...["Map", "Set", "Error", "TypeError", "RangeError", "ReferenceError"].map((name) => [name, name] as const),
  ...["String", "Number", "Boolean", "parseInt", "parseFloat", "isNaN", "isFinite"].map(
    (name) => [name, `global_${name}`] as const,
  ),
  ...["from", "of", "isArray"].map((name) => [`Array.${name}`, `Array_${name}`] as const),
  ...["keys", "values", "entries", "fromEntries", "assign", "hasOwn", "is"].map(
    (name) => [`Object.${name}`, `Object_${name}`] as const,
  ),
]);

export const NOT_IN_LIBRARY = '"interleave" has no value named';

/** What a name, or a dotted pair of names such as `Math.max`, stands for. */
export type Meaning = Linked | { kind: "global"; name: string } | { kind: "missing"; name: string };

export function meaningOf(unit: Unit, expression: ts.Expression): Meaning | null {
  const node = unwrap(expression);
  if (ts.isPropertyAccessExpression(node)) {
    const { text } = node.name;
    const owner = meaningOf(unit, node.expression);
    if (owner?.kind === "namespace") return exportOf(unit, owner.module, text) ?? { kind: "missing", name: text };
    const isGlobal = owner?.kind === "global" && ts.isIdentifier(unwrap(node.expression)) && !CONSTANTS.has(owner.name);
    return isGlobal ? { kind: "global", name: `${owner.name}.${text}` } : null;
  }
  if (!ts.isIdentifier(node)) return null;
  const binding = unit.scopesOf(node).bindingOf.get(node);
  if (!binding) return { kind: "global", name: node.text };
  return follow(unit, binding) ?? { kind: "missing", name: node.text };
}

/** The function, class or constant that a meaning names, where that is known before the program runs. */
export function declarationOf(unit: Unit, meaning: Meaning, use: ts.Node): ts.Node | undefined {
  if (meaning.kind === "binding") {
    const { isTopLevel, kind, declaration } = meaning.binding;
    return isTopLevel && (kind === "function" || kind === "class" || unit.inLibrary(use)) ? declaration : undefined;
  }
  if (meaning.kind === "global") return unit.library.declarationOf(GLOBALS.get(meaning.name) ?? "");
  if (meaning.kind !== "import") return undefined;
  if (!unit.inLibrary(use)) {
    if (!unit.library.importable.has(meaning.name)) return undefined;
    if (meaning.name === "waitUntil" && !unit.options.isSpecification) return undefined;
    const forbidden = whyForbidden(unit.allowAt(use), meaning.name);
    if (forbidden) unit.reject(use, forbidden);
  }
  return unit.library.declarationOf(meaning.name);
}

export function lowerMeaning(b: Builder, meaning: Meaning, use: ts.Expression): Operand {
  const { unit } = b;
  const declaration = declarationOf(unit, meaning, use);
  if (meaning.kind === "global" && meaning.name === "Object.assign") unit.writesAnyField = true;
  if (declaration && ts.isClassDeclaration(declaration)) {
    if (meaning.kind === "binding" && !unit.inLibrary(use) && mayRunBefore(unit, use, declaration))
      return readVariable(b, meaning.binding, use);
    return unit.literal({ kind: "class", id: classId(unit, declaration) });
  }
  if (declaration && ts.isFunctionDeclaration(declaration)) return unit.functionValue(declaration);
  // The library has no top level to run: its constants are literals.
  if (declaration && ts.isVariableDeclaration(declaration)) return lowerExpression(b, declaration.initializer!);
  if (meaning.kind === "binding") return readNamed(b, meaning.binding, use);
  if (meaning.kind === "namespace") {
    const example = meaning.module === "interleave" ? "AtomicInt" : "Name";
    return unit.reject(use, `Name one export at a time, as in ${unwrap(use).getText()}.${example}.`);
  }
  if (meaning.kind === "missing")
    return unit.reject(use, `The imported file exports no value for ${meaning.name}.`, unit.fallbacks);
  if (meaning.kind === "import") return unit.reject(use, `${NOT_IN_LIBRARY} ${meaning.name}.`, unit.fallbacks);
  if (CONSTANTS.has(meaning.name)) return b.value(CONSTANTS.get(meaning.name));
  const advice = unsupportedGlobal(meaning.name);
  if (advice) return unit.reject(use, advice);
  return unit.reject(
    use,
    `${meaning.name} is not supported. Declare it yourself, or use what "interleave" exports.`,
    unit.fallbacks,
  );
}

/** Such a use reads the class's variable, which throws while it is empty. Any other needs no read. */
function mayRunBefore(unit: Unit, use: ts.Node, declaration: ts.ClassDeclaration): boolean {
  const statement = ts.findAncestor(use, (node) => ts.isSourceFile(node.parent))!;
  // A class with no name has no variable.
  return (
    declaration.name !== undefined && (unit.comesBefore(statement, declaration) || ts.isFunctionDeclaration(statement))
  );
}

function readNamed(b: Builder, binding: Binding, use: ts.Expression): Operand {
  const value = readVariable(b, binding, use);
  const { declaration } = binding;
  const name = unwrap(use).getText();
  const namesEarlierMember =
    ts.isEnumDeclaration(declaration) &&
    use.getSourceFile() === declaration.getSourceFile() &&
    use.pos >= declaration.members.pos &&
    use.end <= declaration.end &&
    declaration.members.some((member) => member.name.getText() === name);
  return namesEarlierMember ? b.emit("get", [value], use, b.unit.member(name, use)) : value;
}

export function lowerThis(b: Builder, node: ts.Node): Operand {
  const binding = b.scopes.bindingOf.get(node);
  return binding ? readVariable(b, binding, node) : b.unit.reject(node, unsupportedSyntax(node));
}

/** The register with a local's value or box. Code that would need one from elsewhere has been rejected already. */
export function registerOf(b: Builder, binding: Binding): number {
  return b.registers.get(binding) ?? b.register();
}

function holderOf(b: Builder, binding: Binding): Operand | null {
  if (binding.isTopLevel) return b.unit.literal({ kind: "globals" });
  return isBoxed(binding) ? registerOf(b, binding) : null;
}

export function readVariable(b: Builder, binding: Binding, at: ts.Node): Operand {
  const holder = holderOf(b, binding);
  if (holder !== null) return b.emit("get", [holder], at, b.unit.variable(binding));
  // The rest of the expression may assign the variable before this value is used.
  return binding.assigned ? b.copy(registerOf(b, binding)) : registerOf(b, binding);
}

export function writeVariable(
  b: Builder,
  binding: Binding,
  value: Operand,
  at: ts.Node,
  op: "set" | "initialize",
): void {
  const holder = holderOf(b, binding);
  if (holder !== null) return void b.emit(op, [holder, value], at, b.unit.variable(binding));
  b.move(registerOf(b, binding), value);
  b.assignedTo(binding);
}

function newBox(b: Builder, binding: Binding): void {
  b.emit("newObject", [], undefined, b.unit.boxShape(binding), registerOf(b, binding));
  b.assignedTo(binding);
}

/** Makes room for the variables that a node declares. */
export function openScope(b: Builder, scope: ts.Node): void {
  const bindings = [...(b.scopes.declaredIn.get(scope)?.values() ?? [])];
  for (const binding of bindings) {
    if (!binding.isTopLevel) {
      b.registers.set(binding, b.register());
      b.declareLocal(binding, scope);
      if (isBoxed(binding)) newBox(b, binding);
    }
    if (binding.kind === "var") writeVariable(b, binding, b.value(undefined), scope, "initialize");
    if (binding.kind === "this" && !superCallOf(scope)) writeVariable(b, binding, THIS_REGISTER, scope, "initialize");
    if (binding.kind === "callee") writeVariable(b, binding, CALLEE_REGISTER, scope, "initialize");
  }
  for (const binding of bindings) {
    if (binding.kind !== "function" || binding.isTopLevel) continue;
    writeVariable(b, binding, lowerClosure(b, binding.declaration), binding.declaration, "initialize");
  }
}

/** Gives each boxed variable of a `for` loop a new box, so that closures keep the one from their own turn. */
export function renewScope(b: Builder, scope: ts.Node): void {
  for (const binding of b.scopes.declaredIn.get(scope)?.values() ?? []) {
    if (!isBoxed(binding)) continue;
    const value = readVariable(b, binding, scope);
    newBox(b, binding);
    writeVariable(b, binding, value, scope, "initialize");
  }
}
