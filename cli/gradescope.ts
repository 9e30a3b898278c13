import { formatDiagnostic, holds, type GradeReport, type Visibility } from "../grader/formats.ts";
import { printable } from "./terminal/text.ts";
import { renderTrace } from "./terminal/trace.ts";

const TRACE_WIDTH = 100;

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
  visibility: (typeof VISIBILITY_NAMES)[Visibility];
}

export interface GradescopeResults {
  score: number;
  execution_time: number;
  output: string;
  tests: GradescopeTest[];
}

/** Students always see the top-level output, so it says nothing of any test. */
export function toGradescope({ score, diagnostics, tests }: GradeReport, seconds: number): GradescopeResults {
  return {
    score,
    execution_time: Math.ceil(seconds),
    output:
      diagnostics.length === 0 ? "" : ["The submission was rejected.", ...diagnostics.map(formatDiagnostic)].join("\n"),
    tests: tests.map(({ name, verdict, score: earned, maxScore, message, trace, visibility }) => ({
      name,
      score: earned,
      max_score: maxScore,
      status: holds({ verdict }) ? "passed" : "failed",
      output: [
        ...`${verdict}: ${message}`.split("\n").map(printable),
        ...(trace ? renderTrace(trace, TRACE_WIDTH) : []),
      ].join("\n"),
      visibility: VISIBILITY_NAMES[visibility],
    })),
  };
}
