import ts from "#typescript";
import { codeSizeOf } from "../../program/cost.ts";
import type { Diagnostic } from "../../program/diagnostic.ts";
import { MAX_CODE_SIZE, MAX_SHAPES } from "../../program/limits.ts";
import type { CompiledFunction, ErrorName, Program } from "../../program/program.ts";
import { hasModifier } from "../library.ts";
import { isTypeOnly } from "../scopes.ts";
import { Builder } from "./builder.ts";
import { classId, collectMembers } from "./classes.ts";
import { finish, lowerFunction } from "./functions.ts";
import { meaningOf, openScope } from "./names.ts";
import { lowerStatement } from "./statements.ts";
import { Unit, type UnitOptions } from "./unit.ts";

export interface Lowered {
  program: Program;
  diagnostics: Diagnostic[];
  fallbacks: Diagnostic[];
}

export function lowerProgram(file: ts.SourceFile, checker: ts.TypeChecker, options: UnitOptions): Lowered {
  const unit = new Unit(file, checker, options);
  const { program } = unit;
  for (const name of Object.keys(program.errorShapes) as ErrorName[]) {
    const id = classId(unit, unit.libraryDeclaration(name) as ts.ClassDeclaration);
    program.errorShapes[name] = program.classes[id].instanceShape;
  }
  unit.member("length", file);
  program.main = unit.functionId(file);
  program.readResult = unit.functionId(unit.libraryDeclaration("readResult"));
  const exported = findDefaultExport(unit);
  if (exported) {
    program.exportedClass = classId(unit, exported);
    program.exportedSite = unit.site(exported);
  } else unit.reject(file, "The file must export a class as its default: write export default class Name { … }.");

  let size = 0;
  while (unit.pending.length > 0) {
    for (const { id, node } of unit.pending.splice(0)) {
      const compiled = (program.functions[id] = node === file ? lowerTopLevel(unit) : lowerFunction(unit, node));
      if (!compiled.fromLibrary && (size += codeSizeOf(compiled)) > MAX_CODE_SIZE) {
        unit.reject(
          node,
          "This code is too large to compile. Split long expressions and functions, and build large tables in loops.",
        );
        size = -Infinity;
      }
    }
    collectMembers(unit);
  }
  if (unit.writesAnyField) for (const name of program.names) name.assigned ||= name.isPublic;
  if (program.shapes.length > MAX_SHAPES)
    unit.reject(file, "The file has too many classes and captured variables. Use fewer than 500.");
  return { program, diagnostics: unit.diagnostics, fallbacks: unit.fallbacks };
}

function lowerTopLevel(unit: Unit): CompiledFunction {
  const b = new Builder(unit, unit.file, 0);
  openScope(b, unit.file);
  for (const statement of unit.file.statements) {
    // Unused functions are lowered too, so that what a file may contain does not depend on what it calls.
    if (ts.isFunctionDeclaration(statement) && !isTypeOnly(statement)) unit.functionId(statement);
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) checkModuleName(unit, statement);
    else if (!ts.isExportAssignment(statement)) lowerStatement(b, statement);
  }
  return finish(b);
}

function checkModuleName(unit: Unit, { moduleSpecifier }: ts.ImportDeclaration | ts.ExportDeclaration): void {
  if (!moduleSpecifier || (ts.isStringLiteral(moduleSpecifier) && moduleSpecifier.text === "interleave")) return;
  unit.reject(moduleSpecifier, 'Only "interleave" can be imported. Put all your own code in this one file.');
}

function findDefaultExport(unit: Unit): ts.ClassDeclaration | undefined {
  for (const statement of unit.file.statements) {
    if (ts.isClassDeclaration(statement) && hasModifier(statement, ts.SyntaxKind.DefaultKeyword)) return statement;
    const name = defaultExportName(statement);
    const meaning = name && meaningOf(unit, name);
    if (meaning?.kind === "binding" && ts.isClassDeclaration(meaning.binding.declaration))
      return meaning.binding.declaration;
  }
  return undefined;
}

function defaultExportName(statement: ts.Statement): ts.Expression | undefined {
  if (ts.isExportAssignment(statement)) return statement.isExportEquals ? undefined : statement.expression;
  if (!ts.isExportDeclaration(statement) || !statement.exportClause || !ts.isNamedExports(statement.exportClause))
    return undefined;
  return statement.exportClause.elements.find((element) => element.name.text === "default")?.propertyName;
}
