// A submission's files as TypeScript sees them: their paths, and which file an import names.
import { posix } from "node:path";
import ts from "#typescript";
import type { Diagnostic } from "../program/diagnostic.ts";

/** The path of a file that is compiled alone. Messages give it no name. */
export const SUBMISSION = "/submission.ts";
/** Several files lie below this, where no name can be that of a declaration file of ours. */
const FOLDER = "/submission/";

export function pathOf(name: string): string {
  return FOLDER + name;
}

/** For an object that names its file only where there are several. */
export function fileOf(path: string): Pick<Diagnostic, "file"> {
  return path === SUBMISSION ? {} : { file: path.slice(FOLDER.length) };
}

export function withoutPaths(message: string): string {
  return message.replaceAll(`"${FOLDER}`, '"./');
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

/** Letter case is ignored, as on most students' disks. No two files of a submission differ in that alone. */
export function resolvePath(specifier: string, importer: string, paths: readonly string[]): string | undefined {
  if (!isRelative(specifier)) return undefined;
  const target = posix.join(posix.dirname(importer), specifier).toLowerCase();
  const stem = target.replace(/\.[jt]s$/, "");
  return [`${stem}.ts`, `${stem}.d.ts`, posix.join(target, "index.ts")]
    .map((wanted) => paths.find((path) => path.toLowerCase() === wanted))
    .find(Boolean);
}

/** A `resolveModuleNameLiterals` for a compiler's or a language service's host. It never looks at the disk. */
export function resolveImports(
  literals: readonly ts.StringLiteralLike[],
  importer: string,
  paths: readonly string[],
): ts.ResolvedModuleWithFailedLookupLocations[] {
  return literals.map(({ text }) => {
    const path = resolvePath(text, importer, paths);
    const extension = path?.endsWith(".d.ts") ? ts.Extension.Dts : ts.Extension.Ts;
    return { resolvedModule: path === undefined ? undefined : { resolvedFileName: path, extension } };
  });
}

/** An import, or an export that has a `from`. */
export type Link = (ts.ImportDeclaration | ts.ExportDeclaration) & { moduleSpecifier: ts.StringLiteral };

export function isLink(node: ts.Node): node is Link {
  const specifier = (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) && node.moduleSpecifier;
  return !!specifier && ts.isStringLiteral(specifier);
}

/** The file that a link names, if it is one of these. */
export function targetOf(link: Link, files: readonly ts.SourceFile[]): ts.SourceFile | undefined {
  const paths = files.map(({ fileName }) => fileName);
  const path = resolvePath(link.moduleSpecifier.text, link.getSourceFile().fileName, paths);
  return files.find(({ fileName }) => fileName === path);
}

/** The file and all that it leads to, in the order in which JavaScript runs them: each after those that it imports. */
export function importedFrom(
  start: ts.SourceFile,
  files: readonly ts.SourceFile[],
  counts: (link: Link) => boolean = () => true,
): ts.SourceFile[] {
  const seen = new Set<ts.SourceFile>();
  function visit(file: ts.SourceFile | undefined): ts.SourceFile[] {
    if (!file || seen.has(file)) return [];
    seen.add(file);
    const links = file.statements.filter(isLink).filter(counts);
    return [...links.flatMap((link) => visit(targetOf(link, files))), file];
  }
  return visit(start);
}

export function diagnosticAt(file: ts.SourceFile, position: number, message: string): Diagnostic {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { ...fileOf(file.fileName), line: line + 1, column: character + 1, message };
}
