"use client";

import { useState, type ReactNode } from "react";
import type { SourceFile, TestResult, TestVerdict } from "../../../grader/formats.ts";
import type { StudentTest } from "../../../server/grading/views.ts";
import { CostPlot } from "../cost/cost-plot.tsx";
import { Score } from "../score.tsx";
import { TraceView, type TraceViewProps } from "../trace/trace-view.tsx";

const VERDICTS: Record<TestVerdict, { mark: string; look: string; meaning: string }> = {
  proved: {
    mark: "✓✓",
    look: "border-good bg-good text-on-accent",
    meaning: "No interleaving of what was run breaks it",
  },
  passed: {
    mark: "✓",
    look: "border-dashed border-good text-good",
    meaning: "A bounded search found nothing, which is no proof",
  },
  failed: { mark: "✕", look: "border-bad bg-bad text-on-accent", meaning: "The code did not meet this test" },
  rejected: { mark: "!", look: "border-bad text-bad", meaning: "The code was not run" },
  skipped: { mark: "–", look: "border-line text-muted", meaning: "Another test must pass first" },
};

const PILL = "w-22 shrink-0 rounded-full border py-0.5 text-center text-xs font-semibold";

interface Props {
  test: StudentTest | TestResult;
  /** Those that were compiled, the given ones too. */
  files: SourceFile[];
  /** Whether its trace starts unfolded. */
  open: boolean;
  onUnfold?(): void;
  explore?: TraceViewProps["explore"];
}

export function TestOutcome({ test, files, open, onUnfold, explore }: Props): ReactNode {
  const { name, verdict, score, maxScore, message, trace, cost } = test;
  const [unfolded, setUnfolded] = useState<boolean>();
  const isOpen = unfolded ?? open;
  return (
    <li className="space-y-1.5 px-4 py-3">
      <div className="flex items-baseline gap-3 text-sm">
        <VerdictPill verdict={verdict} />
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
        {verdict === "passed" && " That is evidence, not a proof."}
      </p>
      {cost && (
        <details open={verdict === "failed"}>
          <summary className="cursor-pointer text-sm font-medium text-accent">What it costs</summary>
          <CostPlot cost={cost} />
        </details>
      )}
      {trace && (
        <details
          open={isOpen}
          onToggle={({ currentTarget }) => {
            setUnfolded(currentTarget.open);
            if (currentTarget.open) onUnfold?.();
          }}
        >
          <summary className="cursor-pointer text-sm font-medium text-accent">How it happens</summary>
          {isOpen && <TraceView trace={trace} files={files} message={message} explore={explore} />}
        </details>
      )}
    </li>
  );
}

export function VerdictPill({ verdict }: { verdict: TestVerdict }): ReactNode {
  const { mark, look, meaning } = VERDICTS[verdict];
  return (
    <span className={`${PILL} ${look}`} title={meaning}>
      <span aria-hidden className="mr-1 tracking-tighter">
        {mark}
      </span>
      {verdict}
    </span>
  );
}

export function PendingTest({ name, isNext }: { name: string; isNext: boolean }): ReactNode {
  return (
    <li className="flex items-baseline gap-3 px-4 py-3 text-sm text-muted">
      <span className={`${PILL} ${isNext ? "border-accent text-accent" : "border-line"}`}>
        {isNext ? "running" : "waiting"}
      </span>
      <h3 className="flex-1 font-semibold wrap-anywhere">{name}</h3>
    </li>
  );
}
