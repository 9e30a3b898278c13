"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import type { Explanation, SourceFile, Trace } from "../../../grader/formats.ts";
import { count } from "../../../grader/support/phrases.ts";
import { takeFocus } from "../../_lib/take-focus.ts";
import { ThreadMark } from "./thread-name.tsx";
import { usePlayer, type ExploreTarget } from "./use-player.ts";
import { Viewer } from "./viewer.tsx";
import { WaitList } from "./wait-graph.tsx";

export interface TraceViewProps {
  trace: Trace;
  /** The submission's own, and then those that staff gave. */
  files: SourceFile[];
  /** Without it, the trace can only be read. */
  explore?: ExploreTarget;
  /** The sentence that says what went wrong, for when the viewer fills the window. */
  message?: string;
}

export function TraceView(props: TraceViewProps): ReactNode {
  const { kind, scenario, steps, replay } = props.trace;
  // Another trace starts afresh. The same one, fetched again, keeps the reader's place.
  const key = [props.explore?.path, replay?.sourceHash, replay?.leadIn, kind, scenario, steps.length].join();
  return <StoredTrace key={key} {...props} />;
}

/** A run that an earlier release recorded may be one that this release cannot make. Exploring it then brings another. */
function StoredTrace(props: TraceViewProps): ReactNode {
  const [found, setFound] = useState<Explanation>();
  if (!found) return <OneTrace {...props} onFoundAgain={setFound} />;
  return (
    <>
      <p ref={takeFocus} tabIndex={-1} role="status" className="mt-2 border-l-3 border-accent pl-3 text-sm">
        The stored run was recorded by an earlier version of Interleave, and cannot be continued from that step. Here is
        a failure of the same code, found again, which you can explore. The score has not changed.{" "}
        <strong>{found.message}</strong>
      </p>
      <OneTrace {...props} {...found} explore={{ ...props.explore!, foundAgain: true }} onFoundAgain={setFound} />
    </>
  );
}

function OneTrace({
  trace,
  files,
  explore,
  message,
  onFoundAgain,
}: TraceViewProps & { onFoundAgain(failure: Explanation): void }): ReactNode {
  const player = usePlayer(trace, explore, onFoundAgain);
  const [isExpanded, setExpanded] = useState(false);
  const setting = <Setting trace={trace} notes={player.run.notes} />;
  return (
    <div role="group" aria-label="Trace" className="trace mt-2">
      {setting}
      {trace.steps.length === 0 ? (
        <WaitList waits={trace.waits} isProgram={trace.isProgram} />
      ) : (
        <Viewer player={player} files={files}>
          <button type="button" className="button shrink-0" aria-haspopup="dialog" onClick={() => setExpanded(true)}>
            Expand
          </button>
        </Viewer>
      )}
      {isExpanded && (
        <WholeWindow title={message ?? "How it happens"} onClose={() => setExpanded(false)}>
          {setting}
          <Viewer player={player} files={files} />
        </WholeWindow>
      )}
    </div>
  );
}

/** What was run, and what more there is to say about it. */
function Setting({
  trace: { construction, before, scenario, threadCount, isProgram, driver, start },
  notes,
}: {
  trace: Trace;
  notes: string[];
}): ReactNode {
  const [calls, repeats] = scenario.split(/(, for ever)$/);
  const threads = calls.split(" | ");
  return (
    <div className="space-y-2 pb-1">
      <p className="flex flex-wrap items-baseline gap-x-4 gap-y-1 text-xs">
        {driver && <span>{driver.file}</span>}
        {construction ? (
          <code className="text-muted">{construction}</code>
        ) : (
          <span>The test’s own program, whose source is not shown</span>
        )}
        {before && <span className="wrap-anywhere">after {before}:</span>}
        {isProgram ? (
          start && <span className="text-muted">{count(threadCount, "thread")}</span>
        ) : threads.length === threadCount ? (
          threads.map((calls, thread) => (
            <span key={thread}>
              <ThreadMark thread={thread} /> <span className="sr-only">Thread {thread} runs</span> <code>{calls}</code>
              {calls !== "(no calls)" && repeats}
            </span>
          ))
        ) : (
          <code>{scenario}</code>
        )}
      </p>
      {notes.map((note, index) => (
        <p key={index} className="border-l-3 border-line pl-3">
          {note}
        </p>
      ))}
    </div>
  );
}

function WholeWindow({ title, onClose, children }: { title: string; onClose(): void; children: ReactNode }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>("[data-lanes]")?.focus({ preventScroll: true });
  }, []);
  return (
    <dialog ref={dialog} aria-label="Trace" onClose={onClose} className="trace trace-window">
      <div className="flex items-start justify-between gap-4 pt-4 pb-2">
        <h2 className="pt-1 text-base font-semibold">{title}</h2>
        <button type="button" className="button shrink-0" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      {children}
    </dialog>
  );
}
