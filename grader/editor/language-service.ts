import ts from "#typescript";
import type { SourceFile } from "../program/source-files.ts";
import { pathOf, resolveImports } from "../typescript/modules.ts";
import { CONSOLE, INTERLEAVE_TYPES, readDeclarations } from "../typescript/declarations.ts";
import { OPTIONS } from "../typescript/type-check.ts";

const declarations = new Map<string, string | undefined>();
/** The submission's texts, by path. */
let texts = new Map<string, string>();
let version = 0;

function read(path: string): string | undefined {
  if (texts.has(path)) return texts.get(path);
  if (!declarations.has(path)) {
    const text = readDeclarations(path);
    // Paths that a source makes up must not fill the map.
    if (text !== undefined) declarations.set(path, text);
  }
  return declarations.get(path);
}

// It sees the files that the compiler sees and no others, and parses the declarations only once.
const service = ts.createLanguageService({
  getCompilationSettings: () => OPTIONS,
  getScriptFileNames: () => [...texts.keys(), CONSOLE, INTERLEAVE_TYPES],
  getScriptVersion: (path) => String(texts.has(path) ? version : 0),
  getScriptSnapshot(path) {
    const text = read(path);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
  resolveModuleNameLiterals: (literals, importer) => resolveImports(literals, importer, [...texts.keys()]),
  getDefaultLibFileName: () => "/lib.es2023.d.ts",
  getCurrentDirectory: () => "/",
  useCaseSensitiveFileNames: () => true,
  fileExists: (path) => read(path) !== undefined,
  readFile: read,
});

/** TypeScript's language service with these files as the submission, until the next call. */
export function serviceFor(files: readonly SourceFile[]): ts.LanguageService {
  if (files.length !== texts.size || files.some(({ name, text }) => texts.get(pathOf(name)) !== text)) {
    texts = new Map(files.map(({ name, text }) => [pathOf(name), text]));
    version++;
  }
  return service;
}

/** A checker that was interrupted must not be used again. Other files get a new one. */
export function discardChecker(): void {
  texts = new Map();
  service.getProgram();
}
