import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readTextFile } from "../support/text-file.ts";
import { assignmentFolder } from "./catalog.ts";

export interface Example {
  /** Relative to the assignment's folder. */
  file: string;
  source: string;
}

export interface WrongExample extends Example {
  /** The tests that it must fail, each from a comment line `// fails: NAME`. */
  fails: string[];
}

/** An assignment's solutions. They are no part of `Assignment`, so that they cannot travel to a student with it. */
export interface Examples {
  references: Example[];
  wrong: WrongExample[];
}

/** The tests that a wrong solution says it must fail. */
export function failsOf(source: string): string[] {
  return [...source.matchAll(/^[ \t]*\/\/[ \t]*fails:(.*)$/gim)].map((match) => match[1].trim());
}

export function loadExamples(nameOrFolder: string): Examples {
  const folder = assignmentFolder(nameOrFolder);
  const read = (subfolder: string): Example[] => {
    const names = existsSync(join(folder, subfolder)) ? readdirSync(join(folder, subfolder)) : [];
    const files = names.filter((name) => /^[^.].*\.ts$/i.test(name)).map((name) => `${subfolder}/${name}`);
    return files.sort().map((file) => ({ file, source: readTextFile(join(folder, file)) }));
  };
  return {
    references: read("solutions"),
    wrong: read("wrong").map((example) => ({ ...example, fails: failsOf(example.source) })),
  };
}
