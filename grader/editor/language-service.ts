import ts from "#typescript";
import { SUBMISSION } from "../typescript/modules.ts";
import { CONSOLE, INTERLEAVE_TYPES, OPTIONS, readDeclarations } from "../typescript/type-check.ts";

const declarations = new Map<string, string | undefined>();
let current = { source: "", version: 0 };

function read(path: string): string | undefined {
  if (path === SUBMISSION) return current.source;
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
  getScriptFileNames: () => [SUBMISSION, CONSOLE, INTERLEAVE_TYPES],
  getScriptVersion: (path) => String(path === SUBMISSION ? current.version : 0),
  getScriptSnapshot(path) {
    const text = read(path);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
  getDefaultLibFileName: () => "/lib.es2023.d.ts",
  getCurrentDirectory: () => "/",
  useCaseSensitiveFileNames: () => true,
  fileExists: (path) => read(path) !== undefined,
  readFile: read,
});

/** TypeScript's language service with this source as the submission, until the next call. */
export function serviceFor(source: string): ts.LanguageService {
  if (source !== current.source) current = { source, version: current.version + 1 };
  return service;
}

/** A checker that was interrupted must not be used again. A new version of the source gets a new one. */
export function discardChecker(): void {
  current = { source: "", version: current.version + 1 };
  service.getProgram();
}
