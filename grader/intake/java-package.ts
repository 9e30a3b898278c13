import { languageOfFile, type SourceFile } from "../program/source-files.ts";

/** Only white space and comments may come before it. */
const PACKAGE_LINE = /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*package\s([\p{L}\p{N}_$.\s]+);/u;
const MAX_HEADER_LENGTH = 20_000;
const API_CLASS = /\bclass\s+(Threads|BinarySemaphore|Specification)\b/;

/** Such as `edu/locks/`, or empty for a file with no package. */
export function packageFolderOf(java: string): string {
  const name = PACKAGE_LINE.exec(java.slice(0, MAX_HEADER_LENGTH).replace(/\r\n?/g, "\n"))?.[1] ?? "";
  return (name.match(/[^.\s]+/g) ?? []).map((part) => `${part}/`).join("");
}

/** The text up to the end of its `package` line, or none. Its lines must end in `\n`. */
export function packageLineOf(java: string): string {
  return PACKAGE_LINE.exec(java.slice(0, MAX_HEADER_LENGTH))?.[0] ?? "";
}

/** Of a class that the grader supplies. A student's own class in that package is none, and is told to move. */
export function isCopyOfApi(java: string): boolean {
  return packageFolderOf(java) === "interleave/" && API_CLASS.test(java);
}

const baseOf = ({ name }: SourceFile): string => name.slice(name.lastIndexOf("/") + 1);

/** A Java file is known by its package, whatever folder it is in. */
export function isSameFile(a: SourceFile, b: SourceFile): boolean {
  if (a.name.toLowerCase() === b.name.toLowerCase()) return true;
  const isNamesake = languageOfFile(a.name) === "java" && baseOf(a) === baseOf(b);
  return isNamesake && packageFolderOf(a.text) === packageFolderOf(b.text);
}
