"use client";

import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import type { RunView, StudentTest } from "../../../server/grading/views.ts";
import { useRefresh } from "../../_lib/use-refresh.ts";
import type { FailureMarks } from "../editor/failure-marks.ts";
import { failingLines } from "../trace/failing-lines.ts";
import { CompileErrors } from "./compile-errors.tsx";
import { compiledFiles, filesOfTrace } from "./compiled-files.ts";
import { SentCode } from "./sent-code.tsx";
import { Standing } from "./standing.tsx";
import { PendingTest, TestOutcome } from "./test-outcome.tsx";
import { useLiveView, type LiveSource } from "./use-live-view.ts";
import { describeWait, LostTrack, Remark } from "./waiting.tsx";

interface Props extends LiveSource<RunView> {
  title: string;
  /** Without it, the page is rendered anew. */
  onOutcome?(): void;
  /** Where it stands beside the editor. It then has no frame, and begins with what failed. */
  markInEditor?(marks: FailureMarks | null): void;
}

export function LiveResult({ title, onOutcome, markInEditor, ...source }: Props): ReactNode {
  const { refresh } = useRefresh();
  const { view, failure } = useLiveView(source, onOutcome ?? refresh);
  const isBesideEditor = markInEditor !== undefined;
  const files = view ? compiledFiles(view) : [];

  const [lastUnfolded, setLastUnfolded] = useState<string>();
  const traced = view?.status === "graded" ? view.tests.filter((test) => test.trace) : [];
  const trace = (traced.find(({ name }) => name === lastUnfolded) ?? traced.at(0))?.trace;
  const mark = useEffectEvent(() =>
    markInEditor?.(view ? { language: view.language, files, lines: trace ? failingLines(trace) : [] } : null),
  );
  useEffect(() => mark(), [view?.id, trace]);

  return (
    <section id="result" className={isBesideEditor ? "" : "card min-w-0 scroll-mt-4 overflow-clip"} aria-label="Result">
      <div className="card-header" role="status">
        <h2 className="font-semibold">{title}</h2>
        <span className="text-lg">{view && <Standing {...view} />}</span>
      </div>
      <LostTrack failure={failure} isGrading={view !== undefined} />
      {view ? (
        <Body
          view={view}
          explore={{ path: `${source.path}/explore`, result: source.result }}
          failedFirst={isBesideEditor}
          onUnfold={setLastUnfolded}
        />
      ) : (
        !failure && <Remark>Loading…</Remark>
      )}
      {view && <SentCode view={view} title={title} />}
    </section>
  );
}

interface BodyProps {
  view: RunView;
  explore: { path: string; result?: string };
  failedFirst: boolean;
  onUnfold(test: string): void;
}

function Body({ view, explore, failedFirst, onUnfold }: BodyProps): ReactNode {
  if (view.status === "queued") return <Remark>{describeWait(view, true)}</Remark>;
  if (view.status === "error") return <Remark>{view.message}</Remark>;
  if (view.status === "running") {
    const { finishedTests, pendingTests } = view;
    return (
      <ul className="divide-y divide-line">
        {finishedTests.map((test) => (
          <TestOutcome key={test.name} test={test} files={[]} open={false} />
        ))}
        {pendingTests.map((name, index) => (
          <PendingTest key={name} name={name} isNext={index === 0} />
        ))}
        {pendingTests.length === 0 && <li className="p-4 text-sm text-muted">Finishing…</li>}
      </ul>
    );
  }
  if (view.diagnostics.length > 0) return <CompileErrors diagnostics={view.diagnostics} files={compiledFiles(view)} />;
  const rank = ({ verdict }: StudentTest): number => (failedFirst && verdict === "failed" ? 0 : 1);
  const tests = [...view.tests].sort((a, b) => rank(a) - rank(b));
  const firstTrace = tests.findIndex((test) => test.trace);
  return (
    <ul className="divide-y divide-line">
      {tests.map((test, index) => (
        <TestOutcome
          key={test.name}
          test={test}
          files={filesOfTrace(view, test.trace)}
          open={index === firstTrace}
          onUnfold={() => onUnfold(test.name)}
          explore={{ ...explore, test: test.name }}
        />
      ))}
      {view.audience === "student" && view.hasHiddenTests && (
        <li className="p-4 text-sm text-muted">
          This assignment also has hidden tests. They are not in the score above.
        </li>
      )}
    </ul>
  );
}
