import ts from "#typescript";
import { Rejection } from "../program/diagnostic.ts";
import { SOLE_FILE } from "../program/source-files.ts";
import { joinWords } from "../support/phrases.ts";
import { hasModifier } from "./library.ts";
import { diagnosticAt, fileOf, importedFrom, pathOf } from "./modules.ts";

/**
 * The file whose default export is tested: `solution.ts`, or else the one with a default export that the others
 * do not build on. Among several of those, it is the one with the most of the problem's methods.
 */
export function findMainFile(own: ts.SourceFile[], methods: readonly string[]): ts.SourceFile {
  const named = own.find(({ fileName }) => fileName.toLowerCase() === pathOf(SOLE_FILE));
  const exporting = own.filter((file) => file.statements.some(isDefaultExport));
  if (named || exporting.length === 0) return named ?? own[0];

  const imported = new Map(exporting.map((file) => [file, importedFrom(file, own)]));
  const buildsOn = (user: ts.SourceFile, used: ts.SourceFile): boolean =>
    imported.get(user)!.includes(used) && !imported.get(used)!.includes(user);
  const tops = exporting.filter((file) => !exporting.some((other) => buildsOn(other, file)));
  const counts = tops.map((file) => methodsIn(file).filter((name) => methods.includes(name)).length);
  const best = tops.filter((_, index) => counts[index] === Math.max(...counts));
  if (best.length === 1) return best[0];

  const names = joinWords(best.map(({ fileName }) => fileOf(fileName).file!));
  const message = `${names} each have a default export, so it is not clear which to test. Name that file ${SOLE_FILE}.`;
  throw new Rejection([diagnosticAt(best[0], best[0].statements.find(isDefaultExport)!.getStart(), message)]);
}

function isDefaultExport(statement: ts.Statement): boolean {
  const clause = ts.isExportDeclaration(statement) ? statement.exportClause : undefined;
  if (clause && ts.isNamedExports(clause)) return clause.elements.some(({ name }) => name.text === "default");
  return (
    ts.isExportAssignment(statement) ||
    ((ts.isClassDeclaration(statement) || ts.isFunctionDeclaration(statement)) &&
      hasModifier(statement, ts.SyntaxKind.DefaultKeyword))
  );
}

function methodsIn(file: ts.SourceFile): string[] {
  const members = file.statements.filter(ts.isClassDeclaration).flatMap((node) => [...node.members]);
  return [...new Set(members.filter(ts.isMethodDeclaration).map(({ name }) => name.getText()))];
}
