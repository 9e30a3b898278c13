import type { ReactNode } from "react";
import type { CallSpan } from "../../../grader/formats.ts";
import { Panel } from "./panel.tsx";
import { ThreadMark, threadStyle } from "./thread-name.tsx";
import type { Player } from "./use-player.ts";
import { useReveal } from "./use-reveal.ts";

/** Each call as a bar from its first step to its last. Steps are as wide as the bars' texts need. */
export function Timeline({ player: { run, position, goTo } }: { player: Player }): ReactNode {
  const { calls, steps, threadCount, linearization, isProgram } = run;
  const rows = isProgram
    ? [...new Set(calls.map(({ thread }) => thread))].sort((a, b) => a - b)
    : Array.from({ length: threadCount }, (_, thread) => thread);
  const box = useReveal<HTMLDivElement>("[data-now]", position);
  const hint = linearization
    ? `${linearization.order.length > 0 ? "Numbered: the longest order that works. " : ""}✕ fits in no order.`
    : "Time runs to the right";
  return (
    <Panel title="Calls" hint={hint} className="trace-calls">
      <div
        ref={box}
        role="group"
        aria-label="Timeline"
        tabIndex={0}
        className={`trace-scroll pr-3 pb-2 ${isProgram ? "max-h-44" : ""}`}
      >
        <div
          className="grid min-w-min gap-y-1 text-xs"
          style={{ gridTemplateColumns: `max-content repeat(${steps.length}, auto)` }}
        >
          <span
            data-now
            className="-my-0.5 border-r-2 border-accent"
            style={{ gridArea: `1 / ${position + 1} / span ${rows.length}` }}
          />
          {rows.map((thread, row) => (
            <span
              key={thread}
              className="sticky left-0 z-10 mr-0.5 flex items-center bg-surface pr-2 pl-3"
              style={{ gridArea: `${row + 1} / 1` }}
            >
              <ThreadMark thread={thread} />
            </span>
          ))}
          {calls.map((call, index) => {
            const end = (call.last ?? steps.length - 1) + 1;
            // The step that stands for the middle of a long run can end one call of a thread and begin another.
            const sharesStep =
              calls.findLast((other, at) => at < index && other.thread === call.thread)?.last === call.first;
            const start = Math.min(call.first + Number(sharesStep), end - 1);
            return (
              <button
                key={index}
                type="button"
                // The arrow keys reach every step, so hundreds of bars need not each be a stop for Tab.
                tabIndex={-1}

                className="trace-bar"
                data-wrong={call.cannotFollow || undefined}
                data-pending={call.last === null || undefined}
                style={{
                  ...threadStyle(call.thread),
                  gridArea: `${rows.indexOf(call.thread) + 1} / ${start + 2} / auto / ${end + 2}`,
                }}
                onClick={() => goTo(end)}
              >
                <span className="sr-only">Thread {call.thread}: </span>
                {call.order !== undefined && (
                  <span aria-hidden className="trace-order">
                    {call.order + 1}
                  </span>
                )}
                {call.cannotFollow && <span aria-hidden>✕ </span>}
                <code className="sticky left-11">
                  {call.text}
                  {call.last === null && " …"}
                </code>
                <span className="sr-only"> {describe(call)}</span>
              </button>
            );
          })}
        </div>
      </div>
    </Panel>
  );
}

function describe({ first, last, order, cannotFollow }: CallSpan): string {
  const span = last === null ? `from step ${first + 1}, not returned` : `steps ${first + 1} to ${last + 1}`;
  const place = cannotFollow ? ", fits in no order" : order === undefined ? "" : `, number ${order + 1} in the order`;
  return span + place;
}
