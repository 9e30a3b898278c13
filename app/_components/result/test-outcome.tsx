import type { ReactNode } from "react";
import type { TestResult, TestVerdict } from "../../../grader/suite/report.ts";
import type { StudentTest } from "../../../server/submissions/views.ts";
import { Score } from "../score.tsx";
import { TraceView } from "../trace/trace-view.tsx";

const VERDICT_LOOKS: Record<TestVerdict, string> = {
  proved: "border-good bg-good text-on-accent",
  passed: "border-good text-good",
  failed: "border-bad bg-bad text-on-accent",
  rejected: "border-bad text-bad",
  skipped: "border-line text-muted",
};

interface Props {
  test: StudentTest | TestResult;
  lines: string[];
  /** Whether its trace starts unfolded. */
  open: boolean;
}

export function TestOutcome({ test, lines, open }: Props): ReactNode {
  const { name, verdict, score, maxScore, message, trace } = test;
  return (
    <li className="space-y-2 p-4">
      <div className="flex items-baseline gap-3 text-sm">
        <span
          className={`w-18 shrink-0 rounded-full border py-0.5 text-center text-xs font-semibold ${VERDICT_LOOKS[verdict]}`}
        >
          {verdict}
        </span>
        <h3 className="flex-1 font-semibold wrap-anywhere">
          {name}
          {"visibility" in test && test.visibility !== "visible" && (
            <span className="font-normal text-muted"> ({test.visibility.replace("-", " ")})</span>
          )}
        </h3>
        <Score score={score} maxScore={maxScore} />
      </div>
      <p className={`whitespace-pre-wrap wrap-anywhere ${verdict === "failed" ? "font-medium" : "text-sm text-muted"}`}>
        {message}
      </p>
      {trace && (
        <details open={open}>
          <summary className="cursor-pointer text-sm font-medium text-accent">How it happens</summary>
          <TraceView trace={trace} lines={lines} />
        </details>
      )}
    </li>
  );
}
