import type { ReactNode } from "react";
import type { ThreadCall, Trace, Wait } from "../../../grader/trace/types.ts";
import { StepTable } from "./step-table.tsx";
import { ThreadName } from "./thread-name.tsx";

export interface TraceViewProps {
  trace: Trace;
  /** The submission's source. */
  lines: string[];
  /** Where to ask what another schedule does. Without it, the trace can only be read. */
  explore?: { path: string; test: string; result?: string | number };
  /** The sentence that says what went wrong, for when the viewer fills the window. */
  message?: string;
}

export function TraceView({ trace, lines }: TraceViewProps): ReactNode {
  const { construction, scenario, steps, waits, linearization, notes } = trace;
  return (
    <div className="mt-2 space-y-3 text-sm wrap-anywhere [&_code]:text-xs">
      <p className="text-muted">
        On <code className="text-ink">{construction}</code>, the threads run{" "}
        <code className="text-ink">{scenario}</code>
      </p>
      {steps.length > 0 && <StepTable trace={trace} lines={lines} />}
      {waits.length > 0 && (
        <Finding title="Calls that never return">
          {waits.map((wait, index) => (
            <WaitItem key={index} wait={wait} />
          ))}
        </Finding>
      )}
      {linearization && (
        <Finding title="The longest order of calls that the specification allows">
          {linearization.order.map((call, index) => (
            <li key={index}>
              {index + 1}. <Call call={call} />
            </li>
          ))}
          <li>
            <span className="font-semibold text-bad">
              Cannot come {linearization.order.length > 0 ? "next" : "first"}:
            </span>{" "}
            <Call call={linearization.cannotFollow} />
          </li>
        </Finding>
      )}
      {notes.map((note, index) => (
        <p key={index}>{note}</p>
      ))}
    </div>
  );
}

function Finding({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <h4 className="font-semibold">{title}</h4>
      <ul className="mt-1 space-y-1">{children}</ul>
    </div>
  );
}

function Call({ call }: { call: ThreadCall }): ReactNode {
  return (
    <>
      <ThreadName thread={call.thread} /> <code>{call.text}</code>
    </>
  );
}

function WaitItem({ wait: { thread, call, line, on, heldBy } }: { wait: Wait }): ReactNode {
  return (
    <li>
      <ThreadName thread={thread} />, in <code>{call}</code>
      {line !== null && ` at line ${line}`}, {on === null ? "keeps running" : "sleeps on "}
      {on !== null && <code>{on}</code>}
      {heldBy !== null && (
        <>
          , held by <ThreadName thread={heldBy} />
        </>
      )}
      .
    </li>
  );
}
