import ts from "#typescript";
import {
  NONE,
  SHAPE,
  THIS_REGISTER,
  type CompiledClass,
  type Member,
  type Operand,
  type Shape,
} from "../../program/program.ts";
import { unsupportedSyntax } from "../advice.ts";
import { hasModifier, publicMembersOf } from "../library.ts";
import { isTypeOnly } from "../scopes.ts";
import type { Builder } from "./builder.ts";
import { rejectModifiers } from "./functions.ts";
import { declarationOf, meaningOf, readVariable } from "./names.ts";
import { declarePattern } from "./patterns.ts";
import type { Unit } from "./unit.ts";

const BUILTIN_METHODS = [
  [SHAPE.array, "ArrayMethods"],
  [SHAPE.string, "StringMethods"],
  [SHAPE.primitive, "PrimitiveMethods"],
] as const;

function isStatic(member: ts.Node): boolean {
  return hasModifier(member, ts.SyntaxKind.StaticKeyword);
}

function constructorOf(node: ts.ClassDeclaration): ts.ConstructorDeclaration | undefined {
  return node.members.filter(ts.isConstructorDeclaration).find((member) => member.body);
}

function parameterFields(node: ts.ClassDeclaration): ts.ParameterPropertyDeclaration[] {
  const parameters = [...(constructorOf(node)?.parameters ?? [])];
  return parameters.filter((entry): entry is ts.ParameterPropertyDeclaration => {
    return ts.isParameterPropertyDeclaration(entry, entry.parent) && ts.isIdentifier(entry.name);
  });
}

function fieldsOf(node: ts.ClassDeclaration, statics: boolean): ts.PropertyDeclaration[] {
  const isErased = (field: ts.Node): boolean =>
    hasModifier(field, ts.SyntaxKind.AbstractKeyword) || hasModifier(field, ts.SyntaxKind.DeclareKeyword);
  return node.members
    .filter(ts.isPropertyDeclaration)
    .filter((field) => isStatic(field) === statics && !isErased(field));
}

function nameOf(unit: Unit, name: ts.PropertyName): number {
  if (!ts.isComputedPropertyName(name)) return unit.member(name.text, name);
  unit.reject(name, unsupportedSyntax(name));
  return unit.member("", name);
}

/** The id of a class, which joins the program on first use. Its methods are added by `collectMembers`. */
export function classId(unit: Unit, node: ts.ClassDeclaration): number {
  const known = unit.classIds.get(node);
  if (known !== undefined) return known;
  const { classes, shapes } = unit.program;
  const id = classes.length;
  const label = node.name?.text ?? "Submission";
  const newShape = (kind: Shape["kind"]): number =>
    shapes.push({ kind, label, fields: [], members: [], classId: id, file: unit.extentOf(node).file }) - 1;
  const compiled: CompiledClass = {
    instanceShape: newShape("instance"),
    staticShape: newShape("class"),
    constructorId: unit.functionId(constructorOf(node) ?? node),
    parent: NONE,
  };
  classes.push(compiled);
  unit.classIds.set(node, id);
  compiled.parent = resolveParent(unit, node);

  for (const part of [node, ...node.members]) rejectModifiers(unit, part);
  const inherited = compiled.parent === NONE ? [] : shapes[classes[compiled.parent].instanceShape].fields;
  const own = [...parameterFields(node), ...fieldsOf(node, false)].map((field) => nameOf(unit, field.name));
  shapes[compiled.instanceShape].fields = [...new Set([...inherited, ...own])];
  shapes[compiled.staticShape].fields = [...new Set(fieldsOf(node, true).map((field) => nameOf(unit, field.name)))];
  return id;
}

function resolveParent(unit: Unit, node: ts.ClassDeclaration): number {
  const base = node.heritageClauses?.find((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  if (!base) return NONE;
  const meaning = meaningOf(unit, base.expression);
  const parent = meaning && declarationOf(unit, meaning, base);
  if (parent && ts.isClassDeclaration(parent) && (unit.inLibrary(parent) || unit.comesBefore(parent, node))) {
    // The grader calls the exported class's methods, and they may be inherited ones that the source never mentions.
    if (!unit.inLibrary(node) && unit.inLibrary(parent))
      for (const name of publicMembersOf(parent.name!.text)) unit.member(name, node);
    return classId(unit, parent);
  }
  if (parent && ts.isClassDeclaration(parent) && parent.getSourceFile() !== node.getSourceFile()) {
    const advice = "Move the class that it extends to a file that does not import this one.";
    unit.reject(base, `The files import each other, so this class is made before the one that it extends. ${advice}`);
    return NONE;
  }
  unit.reject(
    base,
    'A class can extend only an earlier or imported class of yours, a class of "interleave", Error, Map or Set. Keep anything else in a field.',
  );
  return NONE;
}

export function parentOf(unit: Unit, node: ts.ClassDeclaration): number {
  return unit.program.classes[classId(unit, node)].parent;
}

export function initializeFields(b: Builder, node: ts.ClassDeclaration): void {
  for (const field of fieldsOf(node, false)) initializeField(b, THIS_REGISTER, field);
}

export function assignParameterFields(b: Builder, node: ts.ClassDeclaration): void {
  for (const { name } of parameterFields(node)) {
    const binding = b.scopes.bindingOf.get(name);
    if (binding) b.emit("initialize", [THIS_REGISTER, readVariable(b, binding, name)], name, nameOf(b.unit, name));
  }
}

function initializeField(b: Builder, object: Operand, field: ts.PropertyDeclaration): void {
  b.scoped(() => {
    const value = field.initializer ? b.call(b.unit.functionValue(field), object, [], field.name) : b.value(undefined);
    b.emit("initialize", [object, value], field.name, nameOf(b.unit, field.name));
  });
}

/** What a class declaration does when it runs. */
export function declareClass(b: Builder, node: ts.ClassDeclaration): void {
  const object = b.unit.literal({ kind: "class", id: classId(b.unit, node) });
  const fields = fieldsOf(node, true);
  for (const member of node.members) {
    if (ts.isClassStaticBlockDeclaration(member)) b.call(b.unit.functionValue(member), object, [], member);
    else if (ts.isPropertyDeclaration(member) && fields.includes(member)) initializeField(b, object, member);
  }
  if (node.name) declarePattern(b, node.name, object);
}

function ownMembers(unit: Unit, node: ts.ClassDeclaration, statics: boolean): Member[] {
  return node.members.flatMap((member): Member[] => {
    if (
      !(ts.isMethodDeclaration(member) || ts.isAccessor(member)) ||
      isTypeOnly(member) ||
      isStatic(member) !== statics
    )
      return [];
    if (unit.inLibrary(node) && !unit.mentioned.has(unit.memberKey(member.name.getText(), member.name))) return [];
    const kind = ts.isMethodDeclaration(member) ? "method" : ts.isGetAccessor(member) ? "getter" : "setter";
    return [{ name: nameOf(unit, member.name), kind, functionId: unit.functionId(member) }];
  });
}

/** Lists each shape's own members. Library methods join as they are mentioned, so this is repeated until nothing is new. */
export function collectMembers(unit: Unit): void {
  const { shapes, classes } = unit.program;
  for (const [shape, className] of BUILTIN_METHODS) {
    shapes[shape].members = ownMembers(unit, unit.libraryDeclaration(className) as ts.ClassDeclaration, false);
  }
  for (const [node, id] of unit.classIds) {
    shapes[classes[id].instanceShape].members = ownMembers(unit, node, false);
    shapes[classes[id].staticShape].members = ownMembers(unit, node, true);
  }
}
