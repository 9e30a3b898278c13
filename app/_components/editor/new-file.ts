import { BadFiles, checkFiles, tidyPath } from "../../../grader/intake/check-files.ts";
import {
  filesOf,
  LANGUAGE_NAMES,
  languageOfFile,
  type Language,
  type SourceFile,
} from "../../../grader/program/source-files.ts";

export const EXTENSIONS: Record<Language, string> = { typescript: ".ts", java: ".java" };

/** What was typed, with the language's extension if it had none. */
export function fileNameFrom(typed: string, language: Language): string {
  const name = tidyPath(typed.trim());
  return name === "" || /\.\w+$/.test(name) ? name : name + EXTENSIONS[language];
}

/** Null if the name will do beside the others. */
export function whyNotNamed(name: string, language: Language, others: string[]): string | null {
  if (name === "") return "Give the file a name.";
  if (!name.endsWith(EXTENSIONS[language]))
    return `The name must end in ${EXTENSIONS[language]}, as these files are in ${LANGUAGE_NAMES[language]}.`;
  const taken = others.find((other) => other.toLowerCase() === name.toLowerCase());
  if (taken) return `There is already a file named ${taken}.`;
  try {
    checkFiles([{ name, text: "//" }]);
    return null;
  } catch (error) {
    if (error instanceof BadFiles) return error.message;
    throw error;
  }
}

/** A Java file begins in the package of the source's first file, as a class of another could not be used. */
export function newFile(name: string, source: string): SourceFile {
  const line = languageOfFile(name) === "java" && /^[ \t]*package\s+[\w.]+\s*;/m.exec(filesOf(source)[0].text);
  return { name, text: line ? `${line[0].trim()}\n\n` : "" };
}
