import ts from "#typescript";
import type { Diagnostic } from "../program/diagnostic.ts";
import { adviceOnTypeError } from "./advice.ts";
import { CONSOLE, declarationsFor, INTERLEAVE_TYPES, SPECIFICATION_TYPES } from "./declarations.ts";
import { diagnosticAt, resolveImports, withoutPaths } from "./modules.ts";

export const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.es2023.d.ts"],
  types: [],
  noEmit: true,
  skipLibCheck: true,
  allowUnreachableCode: true,
  allowUnusedLabels: true,
};

export interface TypedFiles {
  checker: ts.TypeChecker;
  /** The main file and those that it leads to. Nothing in the others can be run, so they are not looked at. */
  used: ts.SourceFile[];
  syntaxErrors: Diagnostic[];
  typeErrors: Diagnostic[];
}

export function typeCheck(main: ts.SourceFile, files: ts.SourceFile[], isSpecification: boolean): TypedFiles {
  const paths = files.map(({ fileName }) => fileName);
  const declarationFile = declarationsFor(files);
  const host: ts.CompilerHost = {
    getSourceFile: (path) => files[paths.indexOf(path)] ?? declarationFile(path),
    resolveModuleNameLiterals: (literals, importer) => resolveImports(literals, importer, paths),
    getDefaultLibFileName: () => "/lib.es2023.d.ts",
    getDefaultLibLocation: () => "/",
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (path) => path,
    getNewLine: () => "\n",
    useCaseSensitiveFileNames: () => true,
    fileExists: () => false,
    readFile: () => undefined,
    writeFile: () => undefined,
  };
  const roots = [main.fileName, CONSOLE, INTERLEAVE_TYPES, ...(isSpecification ? [SPECIFICATION_TYPES] : [])];
  const program = ts.createProgram(roots, OPTIONS, host);
  const used = files.filter(({ fileName }) => program.getSourceFile(fileName));
  const errorsOf = (find: (file: ts.SourceFile) => readonly ts.Diagnostic[]): Diagnostic[] =>
    used.flatMap((file) => find(file).map((error) => convert(file, error)));
  const syntaxErrors = errorsOf((file) => program.getSyntacticDiagnostics(file));
  const typeErrors = syntaxErrors.length > 0 ? [] : errorsOf((file) => program.getSemanticDiagnostics(file));
  return { checker: program.getTypeChecker(), used, syntaxErrors, typeErrors };
}

function convert(file: ts.SourceFile, { start = 0, length = 0, code, messageText }: ts.Diagnostic): Diagnostic {
  const message = withoutPaths(ts.flattenDiagnosticMessageText(messageText, "\n"));
  return diagnosticAt(file, start, message + adviceOnTypeError(code, file.text.slice(start, start + length), message));
}
