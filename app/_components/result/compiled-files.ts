import type { SourceFile } from "../../../grader/formats.ts";
import type { GradedCode } from "../../../server/grading/views.ts";

/** A given file takes the place of the submission's own of that name. */
export function compiledFiles({ files, givenFiles }: GradedCode): SourceFile[] {
  return [...files.filter(({ name }) => !givenFiles.some((given) => given.name === name)), ...givenFiles];
}
