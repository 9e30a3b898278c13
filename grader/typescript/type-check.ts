import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ts from "#typescript";
import type { Diagnostic } from "../program/diagnostic.ts";
import { adviceOnTypeError } from "./advice.ts";
import { withinParserBudget } from "./compiler-budget.ts";
import { libraryFolder } from "./library.ts";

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
export const SUBMISSION = "/submission.ts";
export const CONSOLE = "/console.d.ts";
export const INTERLEAVE_TYPES = "/interleave.d.ts";
const SPECIFICATION_TYPES = "/specification-types.d.ts";

const declarationFiles = new Map<string, ts.SourceFile>();

/** The checker sees these files and no others, so nothing in a submission can make it read the disk. */
export function readDeclarations(path: string): string | undefined {
  if (path === CONSOLE)
    return "declare const console: Record<'log' | 'info' | 'debug' | 'warn' | 'error', (...values: unknown[]) => void>;";
  if (path === INTERLEAVE_TYPES || path === SPECIFICATION_TYPES) return readFileSync(join(libraryFolder, path), "utf8");
  if (!/^\/lib\.(es|decorators)[a-z0-9.]*\.d\.ts$/.test(path)) return undefined;
  return ts.sys.readFile(join(dirname(ts.getDefaultLibFilePath(OPTIONS)), basename(path)));
}

function declarationFile(path: string): ts.SourceFile | undefined {
  const text = declarationFiles.has(path) ? undefined : readDeclarations(path);
  if (text !== undefined) {
    const options = { languageVersion: ts.ScriptTarget.ES2023, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    // Most of the text is documentation, which a pattern skips far sooner than a scanner that is still cold.
    declarationFiles.set(path, ts.createSourceFile(path, text.replace(/^ *\/\*\*[^]*?\*\//gm, ""), options));
  }
  return declarationFiles.get(path);
}

export function parse(source: string): ts.SourceFile {
  return withinParserBudget(source, () => ts.createSourceFile(SUBMISSION, source, ts.ScriptTarget.ES2023, true));
}

export interface TypedFile {
  checker: ts.TypeChecker;
  syntaxErrors: Diagnostic[];
  typeErrors: Diagnostic[];
}

export function typeCheck(file: ts.SourceFile, isSpecification: boolean): TypedFile {
  const host: ts.CompilerHost = {
    getSourceFile: (path) => (path === SUBMISSION ? file : declarationFile(path)),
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
  const roots = [SUBMISSION, CONSOLE, INTERLEAVE_TYPES, ...(isSpecification ? [SPECIFICATION_TYPES] : [])];
  const program = ts.createProgram(roots, OPTIONS, host);
  const convert = ({ start = 0, length = 0, code, messageText }: ts.Diagnostic): Diagnostic =>
    diagnosticAt(
      file,
      start,
      ts.flattenDiagnosticMessageText(messageText, "\n") +
        adviceOnTypeError(code, file.text.slice(start, start + length)),
    );
  const syntaxErrors = program.getSyntacticDiagnostics(file).map(convert);
  const typeErrors = syntaxErrors.length > 0 ? [] : program.getSemanticDiagnostics(file).map(convert);
  return { checker: program.getTypeChecker(), syntaxErrors, typeErrors };
}

export function diagnosticAt(file: ts.SourceFile, position: number, message: string): Diagnostic {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { line: line + 1, column: character + 1, message };
}
