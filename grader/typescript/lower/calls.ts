import ts from "#typescript";
import { nativeId } from "../../program/natives.ts";
import { OPERATIONS, type Opcode } from "../../program/operations.ts";
import { NONE, SHAPE, THIS_REGISTER, type Operand } from "../../program/program.ts";
import { ONE_SUPER_CALL, unsupportedSyntax } from "../advice.ts";
import { frameOf, superCallOf, unwrap } from "../scopes.ts";
import type { Builder } from "./builder.ts";
import { assignParameterFields, initializeFields, parentOf } from "./classes.ts";
import { lowerChain, lowerChainLink, lowerExpression, lowerList } from "./expressions.ts";
import { meaningOf, writeVariable } from "./names.ts";
import { isAccess, lowerAccess } from "./references.ts";

/** Lowered in place, so that the live-register analysis sees that `sleep` needs nothing of its argument. */
const INLINED = new Map<string, Opcode>([
  ["threadId", "threadId"],
  ["threadCount", "threadCount"],
  ["pause", "pause"],
  ["sleep", "standAside"],
  ["randomInt", "randomInt"],
]);

/** How many values `Math.random` can give. */
const RANDOM_VALUES = 2 ** 29;

export function lowerCall(b: Builder, node: ts.CallExpression): Operand {
  if (node.expression.kind === ts.SyntaxKind.SuperKeyword) return lowerSuperCall(b, node);
  const meaning = meaningOf(b.unit, node.expression);
  const builtin =
    meaning?.kind === "global"
      ? lowerGlobalCall(b, meaning.name, node)
      : meaning?.kind === "import"
        ? lowerImportedCall(b, meaning.name, node)
        : null;
  if (builtin !== null) return builtin;

  const target = unwrap(node.expression);
  const self = b.copy(b.value(undefined));
  let name = NONE;
  const lowerMethod = (): Operand => {
    const reference = lowerAccess(b, target as ts.PropertyAccessExpression);
    name = reference.name;
    b.move(self, reference.self);
    return reference.read();
  };
  let callee: Operand;
  if (meaning !== null || !isAccess(target)) callee = lowerChainLink(b, node);
  else if (ts.isOptionalChain(node.expression)) callee = lowerMethod();
  else callee = ts.isOptionalChain(target) ? lowerChain(b, b.value(undefined), lowerMethod) : lowerMethod();
  if (b.unit.program.names[name]?.text === "toString" && !b.unit.inLibrary(node))
    callee = b.callLibrary("orDefaultToString", [callee], node);
  if (node.questionDotToken) b.jumpIf(b.operator("isNullish", [callee]), true, b.chainEnd);
  return callWith(b, callee, self, node, name);
}

function hasSpread(args: readonly ts.Expression[]): boolean {
  return args.some(ts.isSpreadElement);
}

function lowerEach(b: Builder, args: readonly ts.Expression[]): Operand[] {
  return args.map((argument) => lowerExpression(b, argument));
}

function callWith(
  b: Builder,
  callee: Operand,
  self: Operand,
  node: ts.CallExpression | ts.NewExpression,
  name: number = NONE,
): Operand {
  const args = node.arguments ?? [];
  if (hasSpread(args)) return b.emit("callSpread", [callee, self, lowerList(b, args, node)], node);
  return b.emit("call", [callee, self, ...lowerEach(b, args)], node, name);
}

function lowerGlobalCall(b: Builder, name: string, node: ts.CallExpression | ts.NewExpression): Operand | null {
  const args = node.arguments ?? [];
  if (name === "Array") return b.callLibrary("Array_new", [lowerList(b, args, node)], node);
  if (ts.isNewExpression(node)) return null;
  if (name === "Object.freeze") return lowerFreeze(b, node);
  if (name === "Math.random" || name === "Symbol") {
    lowerList(b, args, node);
    if (name === "Symbol") return b.emit("newObject", [], node, SHAPE.symbol);
    return b.operator("/", [b.emit("randomInt", [b.value(RANDOM_VALUES)], node), b.value(RANDOM_VALUES)]);
  }
  if (/^console\.(log|info|debug|warn|error)$/.test(name)) {
    b.emit("log", [lowerList(b, args, node)], node);
    return b.value(undefined);
  }
  if (/^(Type|Range|Reference)?Error$/.test(name)) return construct(b, node);
  const native = /^(Math|Number)\./.test(name) ? nativeId(name) : NONE;
  if (native === NONE) return null;
  return hasSpread(args)
    ? b.emit("nativeSpread", [lowerList(b, args, node)], node, native)
    : b.emit("native", lowerEach(b, args), node, native);
}

/** Only a new object can be frozen: freezing one that threads already share would have to be a step. */
function lowerFreeze(b: Builder, node: ts.CallExpression): Operand {
  const subject = node.arguments.length === 1 ? unwrap(node.arguments[0]) : node;
  const isUnderConstruction =
    subject.kind === ts.SyntaxKind.ThisKeyword && ts.isConstructorDeclaration(frameOf(subject));
  if (
    isUnderConstruction ||
    ts.isObjectLiteralExpression(subject) ||
    ts.isArrayLiteralExpression(subject) ||
    ts.isNewExpression(subject)
  ) {
    return b.emit("freeze", [lowerExpression(b, subject)], node);
  }
  return b.unit.reject(
    node,
    "Object.freeze is supported only on a new object. Freeze a literal or a copy, as in Object.freeze([...items]).",
  );
}

function lowerImportedCall(b: Builder, name: string, node: ts.CallExpression): Operand | null {
  if (b.unit.inLibrary(node)) return name.startsWith("$") ? lowerIntrinsic(b, name.slice(1), node) : null;
  const op = INLINED.get(name);
  if (op === undefined || hasSpread(node.arguments) || (name === "sleep" && b.unit.canBeInterrupted)) return null;
  const [first = b.value(undefined)] = lowerEach(b, node.arguments);
  return b.emit(op, op === "randomInt" || op === "fence" ? [first] : [], node);
}

/** The operations that only the library can name; see `intrinsics.d.ts`. */
function lowerIntrinsic(b: Builder, name: string, node: ts.CallExpression): Operand {
  const [first, ...rest] = node.arguments;
  if (name === "hole") return b.unit.literal({ kind: "hole" });
  if (name === "canBeInterrupted") return b.value(b.unit.canBeInterrupted);
  if (name === "spendTicks" && !b.unit.options.countsWork) return b.emit("pause", [], node);
  if (name === "native") return b.emit("native", lowerEach(b, rest), node, nativeId((first as ts.StringLiteral).text));
  if (name === "toText") return b.operator("toText", [lowerExpression(b, first)]);
  if (name.endsWith("Slot")) return b.emit(name.slice(0, -"Slot".length) as Opcode, lowerEach(b, node.arguments), node);
  if (!(name in OPERATIONS)) throw new Error(`There is no intrinsic named ${name}.`);
  if ((name === "enter" || name === "accessPair") && first.kind === ts.SyntaxKind.ThisKeyword) checkReceiver(b, first);
  const isRaw = ["load", "store", "exchange", "compareAndSwap"].includes(name) || name.endsWith("Unordered");
  if (isRaw && ts.isPropertyAccessExpression(first)) {
    const object = lowerExpression(b, first.expression);
    const field = b.unit.member(first.name.text, first.name);
    b.unit.program.names[field].assigned = true;
    return b.emit(name as Opcode, [object, b.emit("slotOf", [object], node, field), ...lowerEach(b, rest)], node);
  }
  return b.emit(name as Opcode, lowerEach(b, node.arguments), node);
}

/** A method may be called with a wrong `this`. That must throw before a real thread takes a latch, or the latch stays held. */
function checkReceiver(b: Builder, self: ts.Node): void {
  const { name } = ts.findAncestor(self, ts.isClassDeclaration)!.members.find(ts.isPropertyDeclaration)!;
  b.emit("get", [THIS_REGISTER], self, b.unit.member(name.getText(), name));
}

export function lowerNew(b: Builder, node: ts.NewExpression): Operand {
  const meaning = meaningOf(b.unit, node.expression);
  if (meaning?.kind !== "global") return construct(b, node);
  if (["String", "Number", "Boolean"].includes(meaning.name)) {
    return b.unit.reject(node, `new ${meaning.name}() is not supported. Leave out new.`);
  }
  return lowerGlobalCall(b, meaning.name, node) ?? construct(b, node);
}

function construct(b: Builder, node: ts.CallExpression | ts.NewExpression): Operand {
  const constructed = lowerExpression(b, node.expression);
  const instance = b.emit("instantiate", [constructed], node);
  callWith(b, b.emit("constructorOf", [constructed]), instance, node);
  return instance;
}

function lowerSuperCall(b: Builder, node: ts.CallExpression): Operand {
  const owner = b.scopes.bindingOf.get(node.expression)?.owner;
  const declaration = owner && ts.isConstructorDeclaration(owner) && owner === b.node ? owner.parent : undefined;
  const parent = declaration && ts.isClassDeclaration(declaration) ? parentOf(b.unit, declaration) : NONE;
  if (parent === NONE) return b.unit.reject(node, unsupportedSyntax(node.expression), b.unit.fallbacks);
  if (node !== superCallOf(b.node)) return b.unit.reject(node, ONE_SUPER_CALL);
  callWith(
    b,
    b.unit.literal({ kind: "function", id: b.unit.program.classes[parent].constructorId }),
    THIS_REGISTER,
    node,
  );
  writeVariable(b, b.scopes.bindingOf.get(node.expression)!, THIS_REGISTER, node, "initialize");
  initializeFields(b, declaration as ts.ClassDeclaration);
  assignParameterFields(b, declaration as ts.ClassDeclaration);
  return THIS_REGISTER;
}
