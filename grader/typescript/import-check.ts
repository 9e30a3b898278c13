import ts from "#typescript";
import type { Diagnostic } from "../program/diagnostic.ts";
import { joinWords } from "../support/phrases.ts";
import { insteadOfJava } from "./advice.ts";
import { diagnosticAt, fileOf, isLink, isRelative, targetOf, type Link } from "./modules.ts";

const ONLY_THESE = 'Only "interleave" and your own files, as in "./node", can be imported.';
const JAVA_IMPORT = /^import\s+(?:static\s+)?javax?(?:\.\w+)*\.(\w+|\*)/;

/** Finds imports of what is neither "interleave" nor one of `files`. */
export function checkImports(file: ts.SourceFile, files: readonly ts.SourceFile[]): Diagnostic[] {
  return file.statements
    .filter(isLink)
    .filter((link) => link.moduleSpecifier.text !== "interleave" && !targetOf(link, files))
    .map((link) => diagnosticAt(file, link.moduleSpecifier.getStart(), whyNotFound(link, files)));
}

function whyNotFound(link: Link, files: readonly ts.SourceFile[]): string {
  const { text } = link.moduleSpecifier;
  if (/(^|\/)interleave(\.\w+)*$/.test(text)) return 'Write "interleave" with no folder and no extension.';
  if (!isRelative(text)) {
    const words = link.getText().match(/\w+/g)!;
    return [ONLY_THESE, ...new Set(words.flatMap((word) => insteadOfJava(word) ?? []))].join(" ");
  }
  const names = files.flatMap(({ fileName }) => fileOf(fileName).file ?? []);
  const present = names.length > 0 ? `The files are ${joinWords(names)}.` : "The submission has only this one.";
  return `There is no file for "${text}". ${present} Submit all the files that you import.`;
}

export function checkReferences(file: ts.SourceFile): Diagnostic[] {
  const references = [...file.referencedFiles, ...file.typeReferenceDirectives, ...file.libReferenceDirectives];
  const message = '/// <reference> is not supported. Remove it: "interleave" needs only an import.';
  return references.map(({ pos }) => diagnosticAt(file, pos, message));
}

/** Finds imports in Java's syntax, about which TypeScript's parser says only "'=' expected". */
export function checkForJava(file: ts.SourceFile): Diagnostic[] {
  return file.statements.flatMap((statement) => {
    const start = statement.getStart();
    const name = ts.isImportEqualsDeclaration(statement) && JAVA_IMPORT.exec(file.text.slice(start))?.[1];
    if (!name) return [];
    const instead =
      insteadOfJava(name) ?? 'The atomics and locks are in "interleave", and arrays, Map and Set need no import.';
    const message = `This is Java, in a TypeScript file. ${instead} If the whole file is Java, its name must end in .java. On the site, choose Java as the language, if the assignment takes it.`;
    return [diagnosticAt(file, start, message)];
  });
}
