"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import type { RunView } from "../../../server/grading/views.ts";
import { plural } from "../../_lib/plural.ts";
import { CompileErrors } from "./compile-errors.tsx";
import { Standing } from "./standing.tsx";
import { PendingTest, TestOutcome } from "./test-outcome.tsx";
import { useLiveView, type Connection } from "./use-live-view.ts";

interface Props {
  /** `/submissions/ID` or `/runs/ID`. Give the component a key that changes with it. */
  path: string;
  /** For staff: a result other than the one that counts. */
  result?: string;
  title: string;
  initial?: RunView;
  /** Without it, the page is rendered anew. */
  onFinished?(view: RunView): void;
}

const TROUBLE: Record<Connection, string | null> = {
  live: null,
  lost: "The connection was lost. Grading goes on, and this will catch up by itself.",
  "signed-out": "You are signed out. Grading goes on; sign in again in another tab, and this will catch up.",
  gone: "This is no longer there. A run is replaced by your next one, also from another tab.",
};

export function LiveResult({ path, result, title, initial, onFinished }: Props): ReactNode {
  const events = `/api/v1${path}/events${result ? `?result=${encodeURIComponent(result)}` : ""}`;
  const router = useRouter();
  const { view, connection } = useLiveView(events, initial, onFinished ?? (() => router.refresh()));
  // The line ends that TypeScript counts.
  const lines = view?.source.split(/\r\n|[\n\r\u2028\u2029]/) ?? [];
  return (
    <section id="result" className="card min-w-0 scroll-mt-4 overflow-clip" aria-label="Result">
      <div className="card-header" role="status">
        <h2 className="font-semibold">{title}</h2>
        <span className="text-lg">
          <Standing {...(view ?? { status: "queued" })} />
        </span>
      </div>
      {TROUBLE[connection] && (
        <p role="alert" className="border-b border-line bg-sunken px-4 py-2 text-sm text-warn">
          {TROUBLE[connection]}
        </p>
      )}
      <Body view={view} lines={lines} explore={{ path: `${path}/explore`, result }} />
      {view && (
        <details className="border-t border-line">
          <summary className="cursor-pointer px-4 py-2.5 text-sm text-muted -outline-offset-2">
            The code that was graded
          </summary>
          <pre className="overflow-x-auto px-4 pb-4 text-xs leading-5" tabIndex={0}>
            {lines
              .map((line, index) => `${String(index + 1).padStart(String(lines.length).length)}  ${line}`)
              .join("\n")}
          </pre>
        </details>
      )}
    </section>
  );
}

interface BodyProps {
  view: RunView | undefined;
  lines: string[];
  explore: { path: string; result?: string };
}

function Body({ view, lines, explore }: BodyProps): ReactNode {
  if (!view || view.status === "queued") return <Remark>{describePlace(view?.place ?? null)}</Remark>;
  if (view.status === "error") return <Remark>{view.message}</Remark>;
  if (view.status === "running") {
    const { finishedTests, pendingTests } = view;
    return (
      <ul className="divide-y divide-line">
        {finishedTests.map((test) => (
          <TestOutcome key={test.name} test={test} lines={lines} open={false} />
        ))}
        {pendingTests.map((name, index) => (
          <PendingTest key={name} name={name} isNext={index === 0} />
        ))}
        {pendingTests.length === 0 && <li className="p-4 text-sm text-muted">Finishing…</li>}
      </ul>
    );
  }
  if (view.diagnostics.length > 0) return <CompileErrors diagnostics={view.diagnostics} lines={lines} />;
  const firstTrace = view.tests.findIndex((test) => test.trace);
  return (
    <ul className="divide-y divide-line">
      {view.tests.map((test, index) => (
        <TestOutcome
          key={test.name}
          test={test}
          lines={lines}
          open={index === firstTrace}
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

function describePlace(place: number | null): string {
  if (place === null) return "Waiting for a grader. You can keep editing.";
  const ahead = place === 1 ? "You are next." : `You are number ${place}, with ${plural(place - 1, "other")} ahead.`;
  return `${ahead} The wait does not make you late, and you can keep editing.`;
}

function Remark({ children }: { children: ReactNode }): ReactNode {
  return <p className="p-4 text-sm whitespace-pre-wrap text-muted wrap-anywhere">{children}</p>;
}
