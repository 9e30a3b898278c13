import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { languageOfFile, SOLE_FILE } from "../program/source-files.ts";
import { decodeLines, reading } from "../support/text-file.ts";
import { BadFiles, tidyPath } from "./check-files.ts";
import { MAX_ENTRIES, type Entry } from "./entry.ts";
import { gatherEntries, type Gathered, type GatherOptions } from "./gather-files.ts";
import { folderLeftOut } from "./left-out.ts";
import { entriesOfZip, isZip } from "./read-zip.ts";

/** Like `gatherFiles`, for files, folders and zips on the disk. A sole TypeScript file comes back as `solution.ts`. */
export async function gatherPaths(paths: readonly string[], options: GatherOptions = {}): Promise<Gathered> {
  const top = commonFolder(paths.map((path) => dirname(resolve(path))));
  const entries: Entry[] = [];
  for (const path of new Map(paths.map((path) => [resolve(path), path])).values()) {
    const name = relative(top, resolve(path)).replaceAll(sep, "/");
    if (reading(path, () => statSync(path)).isDirectory()) {
      addFolder(entries, path, name);
      continue;
    }
    const bytes = reading(path, () => readFileSync(path));
    if (isZip(path, bytes)) entries.push(...(await entriesOfZip(basename(path), bytes)));
    else if (paths.length === 1 && isText(path, bytes)) return soleFile(name, decodeLines(bytes), path);
    else entries.push({ path: name, origin: path, size: bytes.length, read: async () => bytes });
  }
  const gathered = await gatherEntries(entries, options);
  const [{ name, text }, second] = gathered.files;
  return second ? gathered : { ...soleFile(name, text, gathered.paths.get(name)!), leftOut: gathered.leftOut };
}

function isText(path: string, bytes: Uint8Array): boolean {
  return /\.(java|ts)$/i.test(path) || !decodeLines(bytes).includes("\0");
}

/** Whatever is not named as Java is TypeScript, such as `/dev/stdin`. */
function soleFile(given: string, text: string, path: string): Gathered {
  const name = languageOfFile(tidyPath(given)) === "java" ? tidyPath(given) : SOLE_FILE;
  return { files: [{ name, text }], paths: new Map([[name, path]]), leftOut: [] };
}

function commonFolder(folders: string[]): string {
  const holds = (outer: string, inner: string): boolean => relative(outer, inner).split(sep)[0] !== "..";
  return folders.reduce((common, folder) => {
    while (!holds(common, folder)) common = dirname(common);
    return common;
  }, folders[0]);
}

/** It follows no link, as one in a student's folder could lead to the staff's solution. */
function addFolder(entries: Entry[], root: string, name: string): void {
  const prefix = name === "" ? "" : `${name}/`;
  function visit(within: string): void {
    const folder = join(root, within);
    for (const item of reading(folder, () => readdirSync(folder, { withFileTypes: true }))) {
      if (entries.length >= MAX_ENTRIES)
        throw new BadFiles(`${root} holds too many files. Name the folder that has your solution.`, "too-large");
      const inner = within + item.name + (item.isDirectory() ? "/" : "");
      if (item.isDirectory() && !folderLeftOut((basename(name) === "src" ? "src/" : "") + inner)) {
        visit(inner);
        continue;
      }
      const origin = join(root, inner);
      entries.push({
        path: prefix + inner,
        origin,
        size: item.isFile() ? reading(origin, () => statSync(origin)).size : 0,
        isLink: !item.isFile() && !item.isDirectory(),
        read: async () => reading(origin, () => readFileSync(origin)),
      });
    }
  }
  visit("");
}
