import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import {
  describeLeftOut,
  formatDiagnostic,
  holds,
  INSTALL_A_JDK,
  UsageError,
  type GradeReport,
  type LeftOut,
  type Visibility,
} from "../grader/formats.ts";
import { printable } from "./terminal/text.ts";
import { renderTrace } from "./terminal/trace.ts";

const TRACE_WIDTH = 100;

/** Gradescope would otherwise take the `<T>` of a message for HTML. */
const AS_TEXT = { output_format: "text", test_output_format: "text", test_name_format: "text" } as const;

const VISIBILITY_NAMES = {
  visible: "visible",
  "after-deadline": "after_due_date",
  "after-release": "after_published",
  hidden: "hidden",
} as const;

interface GradescopeTest {
  name: string;
  score: number;
  max_score: number;
  status: "passed" | "failed";
  output: string;
  output_format: "text";
  visibility: (typeof VISIBILITY_NAMES)[Visibility];
}

type Formats = typeof AS_TEXT;

export interface GradescopeResults extends Formats {
  score?: number;
  execution_time: number;
  output: string;
  tests: GradescopeTest[];
}

/** Students always see the top-level output, so it says nothing of any test. */
export function toGradescope(
  { score, diagnostics, tests }: GradeReport,
  leftOut: LeftOut[],
  seconds: number,
): GradescopeResults {
  const rejection =
    diagnostics.length === 0 ? [] : ["The submission was rejected.", ...diagnostics.map(formatDiagnostic)];
  return {
    score,
    ...AS_TEXT,
    execution_time: Math.ceil(seconds),
    output: [...rejection, describeLeftOut(leftOut)].join("\n").trim(),
    tests: tests.map(({ name, verdict, score: earned, maxScore, message, trace, visibility }) => ({
      name,
      score: earned,
      max_score: maxScore,
      status: holds({ verdict }) ? "passed" : "failed",
      output: [
        ...`${verdict}: ${message}`.split("\n").map(printable),
        ...(trace ? renderTrace(trace, TRACE_WIDTH) : []),
      ].join("\n"),
      output_format: "text",
      visibility: VISIBILITY_NAMES[visibility],
    })),
  };
}

export function withoutTests(output: string): GradescopeResults {
  return { score: 0, ...AS_TEXT, execution_time: 0, output, tests: [] };
}

/** It has no score at all, so that no 0 can be taken for the student's. */
export const NO_JDK: GradescopeResults = {
  ...withoutTests(`Nothing was graded, through no fault of yours. Tell the course staff: ${INSTALL_A_JDK}`),
  score: undefined,
};

/** What stands if grading does not end. A fault's own message might quote a hidden test, so this has none. */
export function notGraded(paths: string[]): GradescopeResults {
  const missing = paths.find((path) => !existsSync(path));
  return withoutTests(
    missing === undefined
      ? "Grading did not finish, so this 0 is not your grade. It may have run out of time or memory. Tell the course staff."
      : `Nothing was graded, as there is no file named ${basename(missing)}. ${whatIsIn(dirname(missing))}Submit it under that name, in no folder.`,
  );
}

function whatIsIn(folder: string): string {
  try {
    const names = readdirSync(folder).slice(0, 20).map(printable);
    return names.length > 0 ? `The submission has: ${names.join(", ")}. ` : "";
  } catch {
    return "";
  }
}

export function writeResults(path: string, results: GradescopeResults): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${JSON.stringify(results, null, 2)}\n`);
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${(error as Error).message}.`);
  }
}
