import type { SourceFile } from "../../../grader/formats.ts";
import type { GradedCode } from "../../../server/grading/views.ts";
import { isReplaced } from "../../_lib/is-replaced.ts";

export function compiledFiles({ files, givenFiles }: GradedCode): SourceFile[] {
  return [...files.filter((file) => !isReplaced(file, givenFiles)), ...givenFiles];
}
