// The declaration files that submissions are checked against.
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ts from "#typescript";
import { libraryFolder, WITHOUT_JSDOC } from "./library.ts";

export const CONSOLE = "/console.d.ts";
export const INTERLEAVE_TYPES = "/interleave.d.ts";
export const SPECIFICATION_TYPES = "/specification-types.d.ts";

/** The checker sees these files and no others, so nothing in a submission can make it read the disk. */
export function readDeclarations(path: string): string | undefined {
  if (path === CONSOLE)
    return "declare const console: Record<'log' | 'info' | 'debug' | 'warn' | 'error', (...values: unknown[]) => void>;";
  if (path === INTERLEAVE_TYPES || path === SPECIFICATION_TYPES) return readFileSync(join(libraryFolder, path), "utf8");
  if (!/^\/lib\.(es|decorators)[a-z0-9.]*\.d\.ts$/.test(path)) return undefined;
  return ts.sys.readFile(join(dirname(ts.getDefaultLibFilePath({})), basename(path)));
}

// Parsing the standard declarations is the longest part of a short command, and over half of them are of typed arrays,
// `DataView`, `Atomics` and `Intl`. None of those is supported, so their members matter only to the messages about code
// that mentions them. For any other code they are left empty.
const UNSUPPORTED_BODY =
  /^((?:interface (?:\w+\d(?:Clamped)?Array(?:Constructor)?|DataView|Atomics)|declare namespace Intl)\b.*\{)$[^]*?^\}/gm;
const MAY_MENTION_UNSUPPORTED = /\d(Clamped)?Array|ArrayBuffer|DataView|Atomics|Intl|[lL]ocale|globalThis|\\[ux]/;
/** Most of the text is documentation, which a pattern skips far sooner than a scanner that is still cold. */
const DOCUMENTATION = /^ *\/\*\*[^]*?\*\//gm;

export type DeclarationFiles = (path: string) => ts.SourceFile | undefined;

/** Each file is parsed once. */
function declarationFiles(abridge: (text: string) => string): DeclarationFiles {
  const parsed = new Map<string, ts.SourceFile>();
  return (path) => {
    const text = parsed.has(path) ? undefined : readDeclarations(path);
    if (text !== undefined)
      parsed.set(path, ts.createSourceFile(path, abridge(text.replace(DOCUMENTATION, "")), WITHOUT_JSDOC));
    return parsed.get(path);
  };
}

const whole = declarationFiles((text) => text);
const abridged = declarationFiles((text) => text.replace(UNSUPPORTED_BODY, "$1}"));

export function declarationsFor(files: readonly ts.SourceFile[]): DeclarationFiles {
  return files.some(({ text }) => MAY_MENTION_UNSUPPORTED.test(text)) ? whole : abridged;
}
