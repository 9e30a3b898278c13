// Starters, solutions and given files, as an assignment's folder holds them.
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { filesOf, sourceOf, type SourceFile } from "../program/source-files.ts";
import { readTextFile } from "../support/text-file.ts";

export const SOURCE_EXTENSION = /\.(ts|java)$/i;

/** Sorted, without hidden ones. None if there is no such folder. */
export function entriesOf(folder: string): string[] {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return [];
  return readdirSync(folder)
    .filter((name) => !name.startsWith("."))
    .sort();
}

/** Those of its subfolders too. */
export function sourceFilesIn(folder: string): SourceFile[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry);
    if (statSync(path).isDirectory())
      return sourceFilesIn(path).map(({ name, text }) => ({ name: `${entry}/${name}`, text }));
    return SOURCE_EXTENSION.test(entry) ? [{ name: entry, text: readTextFile(path) }] : [];
  });
}

/** Of one file, or of a folder's. Null if there is no code there. */
export function sourceAt(path: string): string | null {
  if (!existsSync(path)) return null;
  const isFile = SOURCE_EXTENSION.test(path) && statSync(path).isFile();
  const files = isFile ? [{ name: basename(path), text: readTextFile(path) }] : sourceFilesIn(path);
  return files.length > 0 ? sourceOf(files) : null;
}

/** Paths and texts that `sourceAt(path)` reads back. A path with an extension is for a source of one file. */
export function pathsOf(path: string, source: string): [string, string][] {
  const files = filesOf(source);
  if (files.length === 1 && SOURCE_EXTENSION.test(path)) return [[path, files[0].text]];
  return files.map(({ name, text }) => [`${path.replace(SOURCE_EXTENSION, "")}/${name}`, text]);
}
