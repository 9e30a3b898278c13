import ts from "#typescript";
import { whyForbidden } from "../../program/primitives.ts";
import {
  CALLEE_REGISTER,
  FIRST_PARAMETER,
  NONE,
  THIS_REGISTER,
  type CompiledFunction,
  type Operand,
} from "../../program/program.ts";
import { ONE_SUPER_CALL, unsupportedSyntax } from "../advice.ts";
import { isTypeOnly, superCallOf } from "../scopes.ts";
import { Builder } from "./builder.ts";
import { assignParameterFields, initializeFields, parentOf } from "./classes.ts";
import { lowerExpression } from "./expressions.ts";
import { openScope, registerOf } from "./names.ts";
import { declarePattern, withFallback } from "./patterns.ts";
import { lowerStatement } from "./statements.ts";
import type { Unit } from "./unit.ts";

/** A function value, with the variables (or their boxes) that it uses from the code around it. */
export function lowerClosure(b: Builder, node: ts.Node): Operand {
  const captures = (b.scopes.capturesOf.get(node) ?? []).map((binding) => registerOf(b, binding));
  return b.emit("newClosure", captures, node, b.unit.functionId(node));
}

export function finish(b: Builder, parameterCount = 0, hasRest = false): CompiledFunction {
  const returnsVoid = ts.isFunctionLike(b.node) && b.node.type?.kind === ts.SyntaxKind.VoidKeyword;
  const { node, registerCount, blocks } = b;
  return {
    name: nameOf(node),
    extent: b.unit.extentOf(node),
    locals: [...b.locals.values()],
    fromLibrary: b.unit.inLibrary(node),
    returnsVoid,
    returnsNull: mayBeNull(ts.isFunctionLike(node) ? node.type : undefined),
    parameterCount,
    hasRest,
    registerCount,
    blocks,
  };
}

function mayBeNull(type: ts.TypeNode | undefined): boolean {
  if (type && ts.isUnionTypeNode(type)) return type.types.some(mayBeNull);
  return type !== undefined && ts.isLiteralTypeNode(type) && type.literal.kind === ts.SyntaxKind.NullKeyword;
}

function nameOf(node: ts.Node): string {
  if (ts.isSourceFile(node)) return "top level";
  if (ts.isConstructorDeclaration(node) || ts.isClassDeclaration(node)) return "constructor";
  return ts.getNameOfDeclaration(node as ts.Declaration)?.getText() ?? "(anonymous)";
}

/** A class stands for its implicit constructor, and a field for its initialiser. */
export function lowerFunction(unit: Unit, node: ts.Node): CompiledFunction {
  if (ts.isClassDeclaration(node)) return lowerImplicitConstructor(unit, node);
  const parameters = ts.isFunctionLike(node) ? node.parameters.filter((parameter) => !isTypeOnly(parameter)) : [];
  const hasRest = parameters.at(-1)?.dotDotDotToken !== undefined;
  const b = new Builder(unit, node, parameters.length);
  rejectModifiers(unit, node);
  trapIfForbidden(b);

  b.scopes.capturesOf.get(node)?.forEach((binding, index) => {
    b.registers.set(binding, b.emit("captured", [CALLEE_REGISTER], undefined, index));
    if (binding.kind !== "this") return;
    // A trace names the object that an arrow function works on.
    b.declareLocal(binding, node);
    b.assignedTo(binding);
  });
  openScope(b, node);
  // A derived class's fields wait for its call of super().
  const owner = ts.isConstructorDeclaration(node) && ts.isClassDeclaration(node.parent) ? node.parent : null;
  const baseClass = owner && parentOf(unit, owner) === NONE ? owner : null;
  if (owner && !baseClass && !superCallOf(node)) unit.reject(node, ONE_SUPER_CALL, unit.fallbacks);
  if (baseClass) initializeFields(b, baseClass);
  parameters.forEach((parameter, index) => {
    rejectModifiers(unit, parameter);
    declarePattern(b, parameter.name, withFallback(b, FIRST_PARAMETER + index, parameter.initializer));
  });
  if (baseClass) assignParameterFields(b, baseClass);

  const body = ts.isPropertyDeclaration(node) ? node.initializer! : (node as ts.FunctionLikeDeclaration).body!;
  if (ts.isBlock(body)) lowerStatement(b, body);
  else b.end({ kind: "return", value: lowerExpression(b, body) });
  return finish(b, parameters.length - Number(hasRest), hasRest);
}

function lowerImplicitConstructor(unit: Unit, node: ts.ClassDeclaration): CompiledFunction {
  const parent = parentOf(unit, node);
  const b = new Builder(unit, node, 1);
  if (parent !== NONE) {
    const inherited = unit.literal({ kind: "function", id: unit.program.classes[parent].constructorId });
    b.emit("callSpread", [inherited, THIS_REGISTER, FIRST_PARAMETER], node);
  }
  initializeFields(b, node);
  return finish(b, 0, parent !== NONE);
}

const UNSUPPORTED_MODIFIERS = [
  ts.SyntaxKind.AsyncKeyword,
  ts.SyntaxKind.Decorator,
  ts.SyntaxKind.AccessorKeyword,
  ts.SyntaxKind.AsteriskToken,
];

export function rejectModifiers(unit: Unit, node: ts.Node): void {
  ts.forEachChild(node, (child) => {
    if (UNSUPPORTED_MODIFIERS.includes(child.kind)) unit.reject(child, unsupportedSyntax(child));
  });
}

/** A cast can hide a withheld method from the type checker, so the method itself refuses to run. */
function trapIfForbidden(b: Builder): void {
  const { node, unit } = b;
  if (!unit.inLibrary(node) || !ts.isMethodDeclaration(node) || !ts.isClassDeclaration(node.parent)) return;
  const name = node.name.getText();
  const reason = /^[_#]/.test(name) ? null : whyForbidden(unit.options.allow, node.parent.name!.text, name);
  if (reason) b.emit("forbiddenInOwnFiles", [b.value(reason), b.value(unit.options.ownCount)]);
}
