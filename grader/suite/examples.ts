import { join } from "node:path";
import { filesOf } from "../program/source-files.ts";
import { assignmentFolder } from "./catalog.ts";
import { entriesOf, sourceAt } from "./source-folders.ts";

export interface Example {
  /** A file, or a folder of several, relative to the assignment's folder. */
  file: string;
  source: string;
}

export interface WrongExample extends Example {
  /** The tests that it must fail, each from a comment line `// fails: NAME`. */
  fails: string[];
}

/** Solutions in both languages. They are no part of `Assignment`, so that they cannot travel to a student with it. */
export interface Examples {
  references: Example[];
  wrong: WrongExample[];
}

/** The tests that a wrong solution says it must fail. */
export function failsOf(source: string): string[] {
  const lines = filesOf(source).flatMap(({ text }) => [...text.matchAll(/^[ \t]*\/\/[ \t]*fails:(.*)$/gim)]);
  return lines.map((match) => match[1].trim());
}

export function loadExamples(nameOrFolder: string): Examples {
  const folder = assignmentFolder(nameOrFolder);
  const read = (kind: string): Example[] =>
    [kind, `java/${kind}`]
      .flatMap((subfolder) => entriesOf(join(folder, subfolder)).map((name) => `${subfolder}/${name}`))
      .flatMap((file) => {
        const source = sourceAt(join(folder, file));
        return source === null ? [] : [{ file, source }];
      });
  return {
    references: read("solutions"),
    wrong: read("wrong").map((example) => ({ ...example, fails: failsOf(example.source) })),
  };
}
