import { isSameFile } from "../intake/java-package.ts";
import { ALLOWED_ONLY_BY_NAME, RESTRICTABLE } from "../program/primitives.ts";
import {
  filesOf,
  LANGUAGE_NAMES,
  languageOf,
  languageOfFile,
  type Language,
  type SourceFile,
} from "../program/source-files.ts";
import type { Suite } from "./suite.ts";

/** What a suite says about how a submission is compiled. What is left out sets no rule. */
export interface Rules {
  languages?: readonly Language[];
  /** The primitives that may be used; null for all. */
  allow?: readonly string[] | null;
  /** Simple names of the JDK's classes that may not be used. */
  withhold?: readonly string[];
  /** The staff's read-only files, of either language. */
  files?: readonly SourceFile[];
  /** The programs that tests may name, of either language. */
  drivers?: readonly SourceFile[];
}

export function languagesOf({ languages }: Pick<Suite, "languages">): Language[] {
  return languages ?? ["typescript"];
}

export function rulesOf(suite: Suite): Rules {
  const { allow, withhold, files, drivers } = suite;
  return { languages: languagesOf(suite), allow, withhold, files, drivers };
}

/**
 * Without an `allow` list, `ReentrantMutex` goes with Java's `ReentrantLock`. A suite for TypeScript alone may be older than
 * the class, and ask students to write just that. Rules with no `languages` are no suite's, and withhold nothing unasked.
 */
export function allowedInTypeScript({ allow, withhold, languages }: Rules): readonly string[] | null {
  const hasReentrantLock = (languages?.includes("java") ?? true) && !withhold?.includes("ReentrantLock");
  if (allow || (hasReentrantLock && !languages)) return allow ?? null;
  const withheld = [...(languages ? ALLOWED_ONLY_BY_NAME : []), ...(hasReentrantLock ? [] : ["ReentrantMutex"])];
  return [...RESTRICTABLE.keys()].filter((name) => !withheld.includes(name));
}

/** Null if it is one of them. */
export function whyNotTaken(language: Language, languages: readonly Language[]): string | null {
  if (languages.includes(language)) return null;
  const taken = languages.map((each) => LANGUAGE_NAMES[each]).join(" or ");
  return `This assignment does not take ${LANGUAGE_NAMES[language]}. Write your solution in ${taken}.`;
}

export function givenFilesIn(language: Language, { files = [] }: Pick<Rules, "files">): SourceFile[] {
  return files.filter(({ name }) => languageOfFile(name) === language);
}

/** What is compiled: the given files of the source's language, and those of its own files that none of them replaces. */
export function filesToCompile(source: string, rules: Pick<Rules, "files">): Record<"own" | "given", SourceFile[]> {
  const given = givenFilesIn(languageOf(source), rules);
  return { own: filesOf(source).filter((file) => !given.some((other) => isSameFile(file, other))), given };
}
