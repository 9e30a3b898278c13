import { isSameFile } from "../../grader/intake/java-package.ts";
import type { SourceFile } from "../../grader/program/source-files.ts";

/** Whether the grader compiles one of the staff's files in place of this one. */
export function isReplaced(file: SourceFile, given: readonly SourceFile[]): boolean {
  return given.some((other) => isSameFile(file, other));
}
