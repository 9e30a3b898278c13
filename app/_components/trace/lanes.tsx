import { memo, useMemo, type CSSProperties, type MouseEvent, type ReactNode } from "react";
import type { TraceStep, Wait } from "../../../grader/formats.ts";
import { count, nameThreadsBriefly } from "../../../grader/support/phrases.ts";
import { laneLayoutOf, waitRowsOf, type LaneLayout } from "./lane-layout.ts";
import { shortPlace } from "./places.ts";
import { remarkOnWait, verbOfWait } from "./remarks.ts";
import type { Run } from "./run.ts";
import { ThreadMark, threadStyle } from "./thread-name.tsx";
import type { Player } from "./use-player.ts";
import { useReveal } from "./use-reveal.ts";

/** More rows of sleepers would push the last steps out of sight. */
const MAX_WAIT_ROWS = 12;

/** Time runs down, and each thread has a lane, which is drawn solid while the thread is in a call. */
export function Lanes({ player: { run, position, remarks, goTo } }: { player: Player }): ReactNode {
  const { steps, threadCount, loopStart, branch, isProgram } = run;
  const isAtEnd = position === steps.length;
  const box = useReveal<HTMLDivElement>(
    position === 0 ? "li:first-child" : isAtEnd ? "[aria-current], [data-wait]" : "[aria-current]",
    `${position} ${branch?.keep}`,
  );
  const busy = useMemo(() => busyThreads(run), [run]);
  const layout = useMemo(() => laneLayoutOf(run), [run]);
  const waitRows = useMemo(() => waitRowsOf(run), [run]);
  const untold = waitRows.slice(MAX_WAIT_ROWS).flat().length;
  const loopHeading = `These steps repeat ${run.kind === "busy-waiting" ? "for as long as it waits" : "for ever"}`;
  function pick({ target }: MouseEvent): void {
    const row = (target as Element).closest<HTMLElement>("[data-step]");
    if (row) goTo(Number(row.dataset.step));
  }
  return (
    <div
      className="trace-lanes trace-panel"
      data-program={isProgram ? "" : undefined}
      style={{ "--lanes": layout.count } as CSSProperties}
    >
      <div className="flex border-b border-line py-1.5 pr-2 pl-8 text-xs font-semibold">
        {!layout.owners && (
          <span className="font-normal text-muted">
            {count(threadCount, "thread")}. A lane is used again when its thread is done.
          </span>
        )}
        {layout.owners?.map((thread) => (
          <span key={thread} className="@container flex-1 text-center text-(--colour)" style={threadStyle(thread)}>
            <ThreadMark thread={thread} /> <span className="@max-[5.5rem]:sr-only">Thread {thread}</span>
          </span>
        ))}
      </div>
      <div ref={box} role="group" aria-label="Steps" tabIndex={0} data-lanes className="trace-scroll grow">
        <ol onClick={pick}>
          {steps.map((step, index) => (
            <Row
              key={index}
              step={step}
              number={index + 1}
              time={index + 1 === position ? "now" : index < position ? "past" : "future"}
              remark={remarks.get(index)}
              busy={busy[index]}
              layout={layout}
              loops={loopStart !== null && index >= loopStart}
              opensLoop={index === loopStart ? loopHeading : undefined}
              branches={index === branch?.keep}
            />
          ))}
        </ol>
        {loopStart !== null && (
          <p className="trace-divider trace-loop text-warn">
            ↻ Back to step {loopStart + 1}
            {run.victim !== undefined && `, and thread ${run.victim} is no further`}
          </p>
        )}
        {waitRows.slice(0, MAX_WAIT_ROWS).map((waits) => (
          <SleepRow key={waits[0].thread} waits={waits} layout={layout} kind={run.kind} isReached={isAtEnd} />
        ))}
        {untold > 0 && <p className="trace-divider text-muted">And {count(untold, "other thread")} asleep</p>}
      </div>
    </div>
  );
}

function laneStyle(thread: number, { lanes }: LaneLayout): CSSProperties {
  return { ...threadStyle(thread), "--lane": lanes.get(thread) } as CSSProperties;
}

/** For each step, the threads that are in a call. */
function busyThreads({ steps, calls }: Run): number[][] {
  const busy = steps.map((): number[] => []);
  for (const { thread, first, last } of calls) {
    for (const threads of busy.slice(first, (last ?? Infinity) + 1))
      if (!threads.includes(thread)) threads.push(thread);
  }
  return busy;
}

interface RowProps {
  step: TraceStep;
  number: number;
  time: "past" | "now" | "future";
  remark: string | undefined;
  busy: number[];
  layout: LaneLayout;
  loops: boolean;
  /** On the loop's first step: what to say above it. */
  opensLoop: string | undefined;
  branches: boolean;
}

// A step forward draws only two rows anew.
const Row = memo(function Row({
  step,
  number,
  time,
  remark,
  busy,
  layout,
  loops,
  opensLoop,
  branches,
}: RowProps): ReactNode {
  const { thread, line, text, starts, returns, logs, folded, flush, unseen, spawned, ends, throwsFrom } = step;
  const index = number - 1;
  const lives = layout.lives.filter(({ first, last }) => first <= index && index <= last);
  const hasLine = (other: number): boolean => layout.lives.length === 0 || lives.some((life) => life.thread === other);
  const briefly = (calls: string[] = []): ReactNode =>
    calls.map((call, at) => <CallEdge key={at} verb="calls" call={call} />);
  return (
    <li
      data-step={number}
      aria-current={time === "now" ? "step" : undefined}
      className={loops ? "trace-loop" : undefined}
    >
      {branches && <p className="trace-divider text-accent">Your schedule begins here</p>}
      {opensLoop && <p className="trace-divider text-warn">↻ {opensLoop}</p>}
      <div className="trace-row" data-time={time}>
        <span className="trace-number">{number}</span>
        <div className="trace-track" style={laneStyle(thread, layout)}>
          {lives.map((life) => (
            <span
              key={life.thread}
              className="trace-life"
              style={laneStyle(life.thread, layout)}
              data-begins={life.first === index || undefined}
              data-ends={life.last === index || undefined}
            />
          ))}
          {busy.filter(hasLine).map((other) => (
            <span key={other} className="trace-busy" style={laneStyle(other, layout)} />
          ))}
          <div className="trace-step" data-aside={flush || folded || unseen ? "" : undefined}>
            <ThreadMark thread={thread} />
            <div className="min-w-0 grow">
              <span className="sr-only">Thread {thread} </span>
              {briefly(step.callsBefore)}
              {starts && <CallEdge verb="calls" call={starts} />}
              {(text || line !== null) && (
                <p>
                  {line !== null && <span className="float-right ml-2 text-muted">{shortPlace(step)} </span>}
                  <span className="trace-deed">
                    {folded ? (
                      <i>⋯ {text}</i>
                    ) : unseen ? (
                      <i>{text}</i>
                    ) : text ? (
                      <code>{text}</code>
                    ) : (
                      <i>touches nothing shared</i>
                    )}
                  </span>
                </p>
              )}
              {spawned !== undefined && (
                <p className="font-semibold text-(--colour)" style={threadStyle(spawned)}>
                  starts thread {spawned}
                </p>
              )}
              {logs?.map((output, index) => (
                <p key={index} className="whitespace-pre-wrap">
                  <span className="text-muted">logs</span> <samp>{output}</samp>
                </p>
              ))}
              {returns && <CallEdge verb="returns from" call={returns} />}
              {throwsFrom && <CallEdge verb="throws out of" call={throwsFrom} />}
              {briefly(step.callsAfter)}
              {ends && <p className="font-semibold text-(--colour)">ends</p>}
              {remark && <p className="trace-remark">{remark}</p>}
            </div>
          </div>
        </div>
      </div>
    </li>
  );
});

interface SleepProps {
  /** The first is shown, and the others are named. */
  waits: Wait[];
  layout: LaneLayout;
  kind: Run["kind"];
  isReached: boolean;
}

/** The call in which a thread is left asleep. It has no number, as it is not a step. */
function SleepRow({ waits, layout, kind, isReached }: SleepProps): ReactNode {
  const [wait, ...others] = waits;
  const { thread, line, on } = wait;
  return (
    <div className="trace-row" data-wait={thread} data-time={isReached ? "past" : "future"}>
      <span className="trace-number" />
      <div className="trace-track" style={laneStyle(thread, layout)}>
        <div className="trace-step">
          <ThreadMark thread={thread} />
          <div className="min-w-0 grow">
            <p>
              {line !== null && <span className="float-right ml-2 text-muted">{shortPlace(wait)} </span>}
              <span className="sr-only">Thread {thread} </span>
              <span className="trace-deed">
                {verbOfWait(kind)} {line === null ? on : <code>{on}</code>}
              </span>
            </p>
            <p className="trace-remark">{remarkOnWait(wait, kind)}</p>
            {others.length > 0 && <p>Likewise {nameThreadsBriefly(others.map((other) => other.thread))}</p>}
          </div>
        </div>
      </div>
    </div>
  );
}

function CallEdge({ verb, call }: { verb: string; call: string }): ReactNode {
  return (
    <p className="font-semibold text-(--colour)">
      {verb} <code>{call}</code>
    </p>
  );
}
