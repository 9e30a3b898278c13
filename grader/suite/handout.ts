import { join } from "node:path";
import { packageRoot } from "../support/package-root.ts";
import { readTextFile } from "../support/text-file.ts";
import { UsageError } from "../support/usage-error.ts";
import { assignmentFiles } from "./assignment-files.ts";
import type { Assignment } from "./assignment.ts";

export const SOLUTION_FILE = "solution.ts";

/** For the student's editor. It matches what the grader checks. */
const EDITOR_SETTINGS = {
  compilerOptions: {
    strict: true,
    target: "ES2023",
    module: "esnext",
    moduleResolution: "bundler",
    types: [],
    noEmit: true,
    lib: ["ES2023"],
  },
  files: [SOLUTION_FILE, "interleave.d.ts"],
};

/**
 * A student's copy of an assignment, by relative path. It is an assignment folder itself, with the visible tests only.
 * It is built from the parsed assignment and copies no file, so neither a solution nor a comment can slip in.
 */
export function handoutFiles(assignment: Assignment): Map<string, string> {
  const { name, starter, suite } = assignment;
  const tests = suite.tests.filter(({ visibility }) => visibility === "visible");
  if (tests.length === 0)
    throw new UsageError(`${name} has no visible test, so a student's copy would have nothing to run.`);
  const types = readTextFile(join(packageRoot, "grader", "typescript", "library", "interleave.d.ts"));
  return new Map([
    ...assignmentFiles({
      ...assignment,
      suite: { ...suite, ...(suite.languages?.includes("java") && { visibleOnly: true }), tests },
    }),
    [SOLUTION_FILE, starter],
    ["interleave.d.ts", `${types}\ndeclare const console: { log(...values: unknown[]): void };\n`],
    ["tsconfig.json", `${JSON.stringify(EDITOR_SETTINGS, null, 2)}\n`],
  ]);
}
