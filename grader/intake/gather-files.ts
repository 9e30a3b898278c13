// From what a user hands in (files, a folder, a zip) to the files of a submission.
import { posix } from "node:path";
import { LANGUAGES, languageOfFile, type Language, type SourceFile } from "../program/source-files.ts";
import { decodeLines } from "../support/text-file.ts";
import { BadFiles, checkFiles, checkPath, mixedLanguages, quoted, tidyPath } from "./check-files.ts";
import type { Entry } from "./entry.ts";
import { isSameFile, packageFolderOf } from "./java-package.ts";
import { describeLeftOut, leftOutByPath, leftOutByText, type LeftOut } from "./left-out.ts";
import { entriesOfZip, isZip } from "./read-zip.ts";

export interface Upload {
  /** The files of a folder have their paths as names. */
  name: string;
  bytes: Uint8Array;
}

export interface GatherOptions {
  /** Those that the assignment takes. Beside files in one of them, files in another are left out. */
  languages?: readonly Language[];
  /** The staff's files. A student's copies of them are left out. */
  given?: readonly SourceFile[];
}

export interface Gathered {
  /** As `checkFiles` returns them. */
  files: SourceFile[];
  /** For each file's name, its path in what was handed in. */
  paths: Map<string, string>;
  leftOut: LeftOut[];
}

type Found = SourceFile & { path: string };

/** Far above a submission's limits, as tests are known only once they are read. */
const MAX_READ_FILES = 500;
const MAX_READ_MEGABYTES = 4;
const MAX_PATH_LENGTH = 1000;

/** Throws `BadFiles`. Zips are opened, but not those within a folder or another zip. */
export async function gatherFiles(uploads: readonly Upload[], options: GatherOptions = {}): Promise<Gathered> {
  const entries: Entry[] = [];
  for (const upload of uploads) entries.push(...(await entriesOfUpload(upload)));
  return gatherEntries(entries, options);
}

async function entriesOfUpload({ name, bytes }: Upload): Promise<Entry[]> {
  if (!/[/\\]/.test(name) && isZip(name, bytes)) return entriesOfZip(name, bytes);
  return [{ path: name, size: bytes.length, read: async () => bytes }];
}

export async function gatherEntries(
  entries: readonly Entry[],
  { languages = LANGUAGES, given = [] }: GatherOptions,
): Promise<Gathered> {
  const long = entries.find(({ path }) => path.length > MAX_PATH_LENGTH);
  if (long) throw new BadFiles(`The path ${quoted(long.path)} is too long.`);
  const leftOut = new Map<string, LeftOut>();
  const keep = <Item>(items: Item[], objection: (item: Item) => LeftOut | undefined): Item[] =>
    items.filter((item) => {
      const left = objection(item);
      if (left) leftOut.set(left.path, left);
      return !left;
    });

  const wrapper = wrapperOf(entries.map(({ path }) => tidyPath(path)));
  const listed = entries.map((entry) => ({ origin: entry.path, ...entry, path: below(wrapper, tidyPath(entry.path)) }));
  const assignments = listed.flatMap(({ path }) => /^(.*\/|)suite\.yaml$/.exec(path)?.[1] ?? []).slice(0, 100);
  const texts = await readAll(keep(listed, (entry) => leftOutByPath(entry, assignments)));
  const sources = keep(texts, ({ path, text }) => leftOutByText(path, text));

  const language = languageAmong(sources, languages);
  const inLanguage = keep(sources, ({ path }) =>
    languageOfFile(path) === language ? undefined : { path, reason: "in a language that is not wanted" },
  );
  const named = language === "java" ? nameJava(inLanguage) : nameTypeScript(inLanguage);
  const own = keep(named, (file) => {
    if (given.some((other) => isSameFile(file, other))) return { path: file.path, reason: "given by the staff" };
    const first = named.find(({ name }) => name === file.name)!;
    if (first === file) return undefined;
    if (first.text === file.text) return { path: file.path, reason: "a second copy" };
    throw new BadFiles(`${first.path} and ${file.path} are two versions of one file. Keep one of them.`);
  });

  const left = [...leftOut.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  if (own.length === 0) throw new BadFiles(`There is no .java or .ts file to grade. ${describeLeftOut(left)}`.trim());
  const origins = new Map(listed.map(({ path, origin }) => [path, origin]));
  const paths = new Map(own.map(({ name, path }) => [name, origins.get(path)!]));
  return { files: checkFiles(own), paths, leftOut: left };
}

async function readAll(entries: Entry[]): Promise<Found[]> {
  for (const { path } of entries) checkPath(path);
  if (entries.length > MAX_READ_FILES)
    throw new BadFiles(`There are ${entries.length} source files. Give only those of your solution.`, "too-large");
  if (entries.reduce((total, { size }) => total + size, 0) > MAX_READ_MEGABYTES * 1e6) {
    const [{ path }] = entries.toSorted((a, b) => b.size - a.size);
    throw new BadFiles(`The source files come to over ${MAX_READ_MEGABYTES} MB. The largest is ${path}.`, "too-large");
  }
  const found = [];
  for (const { path, read } of entries) found.push({ path, name: path, text: decodeLines(await read()) });
  return found;
}

/** If none is in a language of the assignment, they are kept, so that the grader can say what it takes. */
function languageAmong(files: Found[], languages: readonly Language[]): Language {
  const taken = files.filter(({ path }) => languages.includes(languageOfFile(path)));
  const [first, ...rest] = (taken.length > 0 ? taken : files).map(({ path }) => path);
  const other = rest.find((path) => languageOfFile(path) !== languageOfFile(first));
  if (other) throw mixedLanguages(first, other);
  return languageOfFile(first ?? "");
}

/** Imports name files by their paths, so only the folders that all share come off. */
function nameTypeScript(files: Found[]): Found[] {
  const folder = sharedFolder(files.map(({ path }) => path));
  return files.map((file) => ({ ...file, name: below(folder, file.path) }));
}

/** Folders mean nothing to the compiler, so a name has them only to tell the classes of two packages apart. */
function nameJava(files: Found[]): Found[] {
  const places = files.map(({ path, text }) => ({ base: posix.basename(path), folder: packageFolderOf(text) }));
  return places.map(({ base, folder }, index) => {
    const isShared = places.some((other) => other.base.toLowerCase() === base.toLowerCase() && other.folder !== folder);
    return { ...files[index], name: isShared ? folder + base : base };
  });
}

/** It comes off first, so that its own name, such as `build`, leaves nothing out. `src` is kept, as it marks a layout. */
function wrapperOf(paths: string[]): string {
  return sharedFolder(paths.filter((path) => !path.startsWith("__MACOSX/"))).replace(/(?<=^|\/)src\/.*/, "");
}

/** With its `/`, or empty. */
function sharedFolder(paths: string[]): string {
  let folder = paths[0]?.slice(0, paths[0].lastIndexOf("/") + 1) ?? "";
  for (const path of paths) while (!path.startsWith(folder)) folder = folder.replace(/[^/]*\/$/, "");
  return folder;
}

function below(folder: string, path: string): string {
  return path.startsWith(folder) && path !== folder ? path.slice(folder.length) : path;
}
