// A submission travels and is stored as one string, its *source*. One TypeScript file is its own text. Anything else is
// packed as JSON, in a form that no TypeScript file can have.

export const LANGUAGES = ["typescript", "java"] as const;

export type Language = (typeof LANGUAGES)[number];

export const LANGUAGE_NAMES: Record<Language, string> = { typescript: "TypeScript", java: "Java" };

export interface SourceFile {
  /** With its extension, which gives the language. It may have folders, with `/` between. */
  name: string;
  text: string;
}

/** What a source that is one TypeScript file is called. */
export const SOLE_FILE = "solution.ts";

export const SPECIFICATION_FILES: Record<Language, string> = {
  typescript: "specification.ts",
  java: "Specification.java",
};

const PACKED = '{"formatVersion":1,"files":[';

/** For a query, which cannot call `languageOf`. Postgres reads it as JavaScript does. */
export const START_OF_JAVA = /^\{"formatVersion":1,"files":\[\{"name":"[^"]*\.java"/;

export function sourceOf(files: readonly SourceFile[]): string {
  if (files.length === 1 && languageOfFile(files[0].name) === "typescript" && !files[0].text.startsWith(PACKED))
    return files[0].text;
  return JSON.stringify({ formatVersion: 1, files: files.map(({ name, text }) => ({ name, text })) });
}

/** One empty file, for where there is no starter. */
export function blankSource(language: Language): string {
  return language === "java" ? sourceOf([{ name: "Solution.java", text: "" }]) : "";
}

/** At least one. Text that only looks packed is one TypeScript file, which will not compile. */
export function filesOf(source: string): SourceFile[] {
  return (source.startsWith(PACKED) && unpack(source)) || [{ name: SOLE_FILE, text: source }];
}

function unpack(source: string): SourceFile[] | null {
  try {
    const { files } = JSON.parse(source) as { files: Partial<SourceFile>[] };
    const isWhole = files.every((file) => typeof file.name === "string" && typeof file.text === "string");
    return isWhole && files.length > 0 ? (files as SourceFile[]) : null;
  } catch {
    return null;
  }
}

export function languageOfFile(name: string): Language {
  return /\.java$/i.test(name) ? "java" : "typescript";
}

/** That of its first file. */
export function languageOf(source: string): Language {
  return languageOfFile(filesOf(source)[0].name);
}
