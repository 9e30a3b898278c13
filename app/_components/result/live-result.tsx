"use client";

import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import type { SourceFile } from "../../../grader/formats.ts";
import type { RunView, StudentTest } from "../../../server/grading/views.ts";
import type { ApiError } from "../../_lib/call-api.ts";
import { plural } from "../../_lib/plural.ts";
import { useRefresh } from "../../_lib/use-refresh.ts";
import type { FailureMarks } from "../editor/failure-marks.ts";
import { failingLines } from "../trace/failing-lines.ts";
import { CompileErrors } from "./compile-errors.tsx";
import { compiledFiles } from "./compiled-files.ts";
import { SentCode } from "./sent-code.tsx";
import { Standing } from "./standing.tsx";
import { PendingTest, TestOutcome } from "./test-outcome.tsx";
import { useLiveView, type LiveSource } from "./use-live-view.ts";

interface Props extends LiveSource {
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
      {failure && (
        <p role="alert" className="border-b border-line bg-sunken px-4 py-2 text-sm text-warn">
          {describeFailure(failure, view !== undefined)}
        </p>
      )}
      {view ? (
        <Body
          view={view}
          files={files}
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
  files: SourceFile[];
  explore: { path: string; result?: string };
  failedFirst: boolean;
  onUnfold(test: string): void;
}

function Body({ view, files, explore, failedFirst, onUnfold }: BodyProps): ReactNode {
  if (view.status === "queued") return <Remark>{view.waitsForJdk ? NO_JDK : describePlace(view.place)}</Remark>;
  if (view.status === "error") return <Remark>{view.message}</Remark>;
  if (view.status === "running") {
    const { finishedTests, pendingTests } = view;
    return (
      <ul className="divide-y divide-line">
        {finishedTests.map((test) => (
          <TestOutcome key={test.name} test={test} files={files} open={false} />
        ))}
        {pendingTests.map((name, index) => (
          <PendingTest key={name} name={name} isNext={index === 0} />
        ))}
        {pendingTests.length === 0 && <li className="p-4 text-sm text-muted">Finishing…</li>}
      </ul>
    );
  }
  if (view.diagnostics.length > 0) return <CompileErrors diagnostics={view.diagnostics} files={files} />;
  const rank = ({ verdict }: StudentTest): number => (failedFirst && verdict === "failed" ? 0 : 1);
  const tests = [...view.tests].sort((a, b) => rank(a) - rank(b));
  const firstTrace = tests.findIndex((test) => test.trace);
  return (
    <ul className="divide-y divide-line">
      {tests.map((test, index) => (
        <TestOutcome
          key={test.name}
          test={test}
          files={files}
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

function describeFailure({ status, isOtherUser, message }: ApiError, isGrading: boolean): string {
  if (status === 404) return "This is no longer there. A run is replaced by your next one, also from another tab.";
  const signedOut = isOtherUser ? "Someone else has signed in." : "You are signed out.";
  const cause = status === 0 ? "The connection was lost." : status === 401 ? signedOut : message;
  const when = status === 401 ? "once you have signed in again in another tab" : "by itself";
  return `${cause} ${isGrading ? "Grading goes on, and this" : "This"} will catch up ${when}.`;
}

const NO_JDK =
  "This needs a Java compiler (a JDK), and none of this site's graders has one at the moment. Tell the course's staff. It will be graded as soon as there is one: the wait does not make you late, and you need not send it again.";

function describePlace(place: number | null): string {
  if (place === null) return "Waiting for a grader. You can keep editing.";
  const ahead = place === 1 ? "You are next." : `You are number ${place}, with ${plural(place - 1, "other")} ahead.`;
  return `${ahead} The wait does not make you late, and you can keep editing.`;
}

function Remark({ children }: { children: ReactNode }): ReactNode {
  return <p className="p-4 text-sm whitespace-pre-wrap text-muted wrap-anywhere">{children}</p>;
}
