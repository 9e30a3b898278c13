import { MAX_SOURCE_LENGTH } from "../program/limits.ts";
import { languageOfFile, type SourceFile } from "../program/source-files.ts";
import { shortened } from "../support/phrases.ts";
import { UsageError } from "../support/usage-error.ts";

export const MAX_FILES = 50;
export const MAX_FILE_NAME_LENGTH = 200;

/** What a user gave cannot be a submission. The message is for them. */
export class BadFiles extends UsageError {
  constructor(
    message: string,
    readonly kind: "invalid" | "too-large" = "invalid",
  ) {
    super(message);
  }
}

/** With its control characters escaped. */
export function quoted(name: string): string {
  return JSON.stringify(shortened(name)).replace(/\p{C}/gu, "\uFFFD");
}

/** One spelling for each path, whichever system wrote it. Notepad adds `.txt` to a name unless it is told not to. */
export function tidyPath(path: string): string {
  return path
    .normalize("NFC")
    .replaceAll("\\", "/")
    .replace(/(?<=^|\/)\.\//g, "")
    .replace(/\.(java|ts)(\.txt)?$/i, (_, extension: string) => `.${extension.toLowerCase()}`);
}

/** Names are also used to write files, on any system. */
export function checkPath(path: string): void {
  if (/^[a-z]:/i.test(path) || path.split("/").some((part) => part === "" || part === ".."))
    throw new BadFiles(`${quoted(path)} is not a path within the submission. Use a name such as Node.java or node.ts.`);
  if (/[\p{C}<>:"|?*]/u.test(path))
    throw new BadFiles(`Rename ${quoted(path)}: a file's name cannot hold < > : " | ? * or an invisible character.`);
}

/**
 * Throws `BadFiles` unless the list can be a submission. The result is in order of name, with tidy names and line feeds,
 * so equal sets of files give equal sources.
 */
export function checkFiles(list: readonly SourceFile[]): SourceFile[] {
  if (list.length === 0) throw new BadFiles("There is no file. Give at least one .java or .ts file.");
  if (list.length > MAX_FILES)
    throw new BadFiles(`There are ${list.length} source files, and the limit is ${MAX_FILES}.`, "too-large");
  const files = list.map(checkFile).sort((a, b) => (a.name < b.name ? -1 : 1));

  for (const [index, { name }] of files.entries()) {
    const twin = files.slice(0, index).find((other) => other.name.toLowerCase() === name.toLowerCase());
    if (twin?.name === name) throw new BadFiles(`Two files are named ${name}. Keep one, or rename one.`);
    if (twin) throw new BadFiles(`${twin.name} and ${name} differ only in letter case. Keep one, or rename one.`);
  }
  const other = files.find(({ name }) => languageOfFile(name) !== languageOfFile(files[0].name));
  if (other) throw mixedLanguages(files[0].name, other.name);

  const length = files.reduce((total, { text }) => total + text.length, 0);
  if (length > MAX_SOURCE_LENGTH) {
    const [actual, limit] = [length, MAX_SOURCE_LENGTH].map((number) => number.toLocaleString("en"));
    throw new BadFiles(`The code has ${actual} characters, and the limit is ${limit}.`, "too-large");
  }
  if (files.every(({ text }) => text.trim() === ""))
    throw new BadFiles(files.length === 1 ? `${files[0].name} is empty.` : "The files are all empty.");
  return files;
}

export function mixedLanguages(one: string, other: string): BadFiles {
  return new BadFiles(`${one} and ${other} are in different languages. A submission is all Java or all TypeScript.`);
}

function checkFile(file: SourceFile): SourceFile {
  if (file.name.length > MAX_FILE_NAME_LENGTH)
    throw new BadFiles(`Rename ${quoted(file.name)}: a name has at most ${MAX_FILE_NAME_LENGTH} characters.`);
  const name = tidyPath(file.name);
  checkPath(name);
  if (!/[^/]\.(java|ts)$/.test(name)) throw new BadFiles(`${quoted(name)} is not the name of a .java or .ts file.`);

  const text = file.text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const index = text.search(/[\0\p{Cs}]/u);
  if (index === -1) return { name, text };
  const what = text[index] === "\0" ? "a NUL character" : "half of a surrogate pair";
  const line = text.slice(0, index).split("\n").length;
  throw new BadFiles(`${name}, line ${line} holds ${what}. Remove it, or save the file as UTF-8 text.`);
}
