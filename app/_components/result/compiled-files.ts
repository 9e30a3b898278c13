import type { SourceFile, Trace } from "../../../grader/formats.ts";
import type { GradedCode } from "../../../server/grading/views.ts";
import { isReplaced } from "../../_lib/is-replaced.ts";

/** Only staff's views have hidden drivers. */
export type Code = GradedCode & { hiddenDrivers?: SourceFile[] };

function driversOf({ drivers, hiddenDrivers = [] }: Code): SourceFile[] {
  return [...drivers, ...hiddenDrivers];
}

/** With every driver that the reader may see. */
export function compiledFiles(code: Code): SourceFile[] {
  const { files, givenFiles } = code;
  return [...files.filter((file) => !isReplaced(file, givenFiles)), ...givenFiles, ...driversOf(code)];
}

/** Without the drivers of other tests. */
export function filesOfTrace(code: Code, trace: Trace | null): SourceFile[] {
  const others = driversOf(code).filter(({ name }) => name !== trace?.driver?.file);
  return compiledFiles(code).filter((file) => !others.includes(file));
}
