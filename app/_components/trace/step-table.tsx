import { Fragment, type CSSProperties, type ReactNode } from "react";
import type { Trace, TraceStep } from "../../../grader/trace/types.ts";
import { threadColour, ThreadName } from "./thread-name.tsx";

/** Time runs down, and each thread has a column. */
export function StepTable({
  trace: { steps, threadCount, loopStart },
  lines,
}: {
  trace: Trace;
  lines: string[];
}): ReactNode {
  const threads = Array.from({ length: threadCount }, (_, thread) => thread);
  return (
    <div
      className="relative overflow-x-auto rounded-md border border-line"
      tabIndex={0}
      role="region"
      aria-label="Steps"
    >
      <table className="step-table w-full table-fixed text-left" style={{ "--threads": threadCount } as CSSProperties}>
        <thead className="bg-sunken">
          <tr>
            <th scope="col" aria-label="Step" className="w-8" />
            {threads.map((thread) => (
              <th key={thread} scope="col" className="border-l border-line px-1.5 py-1.5 max-sm:text-xs sm:px-2.5">
                <ThreadName thread={thread} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {steps.map((step, index) => (
            <Fragment key={index}>
              {index === loopStart && (
                <tr>
                  <td
                    colSpan={threadCount + 1}
                    className="border-y border-warn/50 bg-warn/15 px-2.5 py-1 font-medium text-warn"
                  >
                    ↻ From here on, these steps repeat for ever
                  </td>
                </tr>
              )}
              <tr className={loopStart !== null && index >= loopStart ? "bg-warn/5" : undefined}>
                <th scope="row" className="pt-2 text-center align-top text-xs font-normal text-muted tabular-nums">
                  {index + 1}
                </th>
                {threads.map((thread) => (
                  <td key={thread} className="border-l border-line p-1 align-top">
                    {thread === step.thread && <Step step={step} lines={lines} />}
                  </td>
                ))}
              </tr>
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Step({ step, lines }: { step: TraceStep; lines: string[] }): ReactNode {
  const { thread, line, text, starts, returns, logs, folded, culprit } = step;
  return (
    <div
      className={`step space-y-0.5 rounded-r border-l-3 px-2 py-1 text-xs ${culprit ? "bg-bad-surface ring-1 ring-bad/60" : "bg-sunken"}`}
      style={{ "--thread": thread, borderLeftColor: threadColour(thread) } as CSSProperties}
    >
      <p className="sm:hidden">
        <ThreadName thread={thread} />
      </p>
      {culprit && <p className="sr-only">This step is part of the fault.</p>}
      {starts && <CallEdge verb="calls" call={starts} thread={thread} />}
      {line !== null && (
        <p className="text-muted">
          <span className="font-semibold">Line {line}</span> <code>{lines[line - 1]?.trim()}</code>
        </p>
      )}
      {text && <p className="font-mono font-semibold">{text}</p>}
      {folded !== undefined && <p className="text-muted italic">spins for {folded} steps</p>}
      {logs?.map((output, index) => (
        <p key={index} className="whitespace-pre-wrap">
          <span className="text-muted">logs</span> <samp>{output}</samp>
        </p>
      ))}
      {returns && <CallEdge verb="returns from" call={returns} thread={thread} />}
    </div>
  );
}

function CallEdge({ verb, call, thread }: { verb: string; call: string; thread: number }): ReactNode {
  return (
    <p className="font-medium" style={{ color: threadColour(thread) }}>
      {verb} <code>{call}</code>
    </p>
  );
}
