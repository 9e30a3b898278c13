import ts from "#typescript";
import { codeSizeOf } from "../../program/cost.ts";
import type { Diagnostic } from "../../program/diagnostic.ts";
import { MAX_CODE_SIZE, MAX_SHAPES } from "../../program/limits.ts";
import type { CompiledFunction, ErrorName, Program } from "../../program/program.ts";
import { DEFAULT_EXPORT, isTypeOnly } from "../scopes.ts";
import { Builder } from "./builder.ts";
import { classId, collectMembers } from "./classes.ts";
import { aliasOf, exportOf, runningOrder } from "./exports.ts";
import { lowerExpression } from "./expressions.ts";
import { finish, lowerFunction } from "./functions.ts";
import { openScope, readVariable, writeVariable } from "./names.ts";
import { lowerStatement } from "./statements.ts";
import { Unit, type UnitOptions } from "./unit.ts";

const NO_CLASS = "The file must export a class as its default: write export default class Name { … }.";
const NO_MAIN = "A program must export a function as its default: write export default function main(): void { … }.";

export interface Lowered {
  program: Program;
  diagnostics: Diagnostic[];
  fallbacks: Diagnostic[];
}

/** `file` is the one of `files` whose default export is tested. */
export function lowerProgram(
  file: ts.SourceFile,
  files: ts.SourceFile[],
  checker: ts.TypeChecker,
  options: UnitOptions,
): Lowered {
  const unit = new Unit(file, files, checker, options);
  unit.running = runningOrder(unit);
  const { program } = unit;
  for (const name of Object.keys(program.errorShapes) as ErrorName[]) {
    const id = classId(unit, unit.libraryDeclaration(name) as ts.ClassDeclaration);
    program.errorShapes[name] = program.classes[id].instanceShape;
  }
  unit.member("length", file);
  program.main = unit.functionId(file);
  program.readResult = unit.functionId(unit.libraryDeclaration("readResult"));
  if (options.takesFunctions) program.makeFunction = unit.functionId(unit.libraryDeclaration("makeFunction"));
  if (options.exports === "class") linkClass(unit);
  else linkThreads(unit);

  let size = 0;
  while (unit.pending.length > 0) {
    for (const { id, node } of unit.pending.splice(0)) {
      const compiled = (program.functions[id] = ts.isSourceFile(node)
        ? lowerTopLevel(unit, node)
        : lowerFunction(unit, node));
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
    unit.reject(file, "The code has too many classes and captured variables. Use fewer than 500.");
  return { program, diagnostics: unit.diagnostics, fallbacks: unit.fallbacks };
}

function linkClass(unit: Unit): void {
  const exported = findDefaultExport(unit);
  if (!exported) return void unit.reject(unit.mainFile, NO_CLASS);
  unit.program.exportedClass = classId(unit, exported);
  unit.program.exportedSite = unit.site(exported);
}

function linkThreads(unit: Unit): void {
  const [main, thread] = ["runMain", "runTask"].map((name) => unit.functionId(unit.libraryDeclaration(name)));
  unit.program.entries = { main, thread };
  unit.program.exportedClass = classId(unit, unit.libraryDeclaration("Threads") as ts.ClassDeclaration);
}

/** At the end of the top level, when the default export has its value. */
function keepMain(b: Builder, file: ts.SourceFile): void {
  const exported = exportOf(b.unit, file, DEFAULT_EXPORT);
  if (exported?.kind !== "binding" || exported.binding.kind === "class") return void b.unit.reject(file, NO_MAIN);
  const { binding } = exported;
  const main = binding.kind === "function" ? b.unit.functionValue(binding.declaration) : readVariable(b, binding, file);
  b.callLibrary("setMain", [main], file);
}

/** That of the main file runs the others first. */
function lowerTopLevel(unit: Unit, file: ts.SourceFile): CompiledFunction {
  const b = new Builder(unit, file, 0);
  openScope(b, file);
  for (const earlier of file === unit.mainFile ? unit.running.slice(0, -1) : [])
    b.scoped(() => b.call(unit.functionValue(earlier), b.value(undefined), [], earlier));
  for (const statement of file.statements) {
    // Unused functions are lowered too, so that what a file may contain does not depend on what it calls.
    if (ts.isFunctionDeclaration(statement) && !isTypeOnly(statement)) unit.functionId(statement);
    if (ts.isExportAssignment(statement)) lowerDefaultValue(b, statement);
    else if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) lowerStatement(b, statement);
  }
  if (file === unit.mainFile && unit.options.exports === "main") b.scoped(() => keepMain(b, file));
  return finish(b);
}

function lowerDefaultValue(b: Builder, statement: ts.ExportAssignment): void {
  if (statement.isExportEquals || aliasOf(b.unit, statement) !== undefined) return;
  const binding = b.scopes.declaredIn.get(statement.parent)!.get(DEFAULT_EXPORT)!;
  b.scoped(() => writeVariable(b, binding, lowerExpression(b, statement.expression), statement, "initialize"));
}

/** A class of the staff's does not count, as the submission would then get their marks for no work. */
function findDefaultExport(unit: Unit): ts.ClassDeclaration | undefined {
  const exported = exportOf(unit, unit.mainFile, DEFAULT_EXPORT);
  const declaration = exported?.kind === "binding" ? exported.binding.declaration : undefined;
  const isOwn = declaration && unit.files.indexOf(declaration.getSourceFile()) < unit.options.ownCount;
  return isOwn && ts.isClassDeclaration(declaration) ? declaration : undefined;
}
