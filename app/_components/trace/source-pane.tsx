import { memo, useMemo, type ReactNode } from "react";
import { highlight, type Token } from "./highlight.ts";
import { Panel } from "./panel.tsx";
import { racersOf, type Racer } from "./race-panel.tsx";
import type { Run } from "./run.ts";
import { ThreadMark, threadStyle } from "./thread-name.tsx";
import { useReveal } from "./use-reveal.ts";

/** A thread that is held up in a call is at the line that it will run next. Any other is at the line that it ran last. */
function lineOf({ steps, states, waits }: Run, position: number, thread: number): number | null {
  const wait = position === steps.length ? waits.find((other) => other.thread === thread) : undefined;
  const latest = steps.findLastIndex((step, index) => index < position && step.thread === thread && !step.flush);
  const shown = states[position]?.threads[thread];
  const isHeldUp = shown?.status === "asleep" || (shown?.status === "running" && latest !== position - 1);
  return wait?.line ?? (isHeldUp ? shown.line : null) ?? steps[latest]?.line ?? shown?.line ?? null;
}

export function SourcePane({ run, position, source }: { run: Run; position: number; source: string }): ReactNode {
  const lines = useMemo(() => highlight(source), [source]);
  const step = run.steps[position - 1];
  const places = Array.from({ length: run.threadCount }, (_, thread) => lineOf(run, position, thread));
  const racers = racersOf(run);
  const waits = position === run.steps.length ? run.waits : [];
  const box = useReveal<HTMLDivElement>("[data-marked]", `${step?.line} ${places}`);
  function show(line: number): void {
    const row = box.current?.querySelector<HTMLElement>(`[data-line="${line}"]`);
    if (row) box.current?.scrollTo({ top: row.offsetTop - box.current.clientHeight / 2 });
  }
  // Threads can be too far apart to be in sight together.
  const whereabouts = (
    <span className="flex min-h-6 flex-wrap items-center gap-x-3">
      {places.map(
        (line, thread) =>
          line !== null && (
            <button
              key={thread}
              type="button"
              className="min-h-6 cursor-pointer hover:text-ink"
              onClick={() => show(line)}
            >
              <ThreadMark thread={thread} /> <span className="sr-only">Show thread {thread}</span> at line {line}
            </button>
          ),
      )}
    </span>
  );
  return (
    <Panel title="Source" hint={whereabouts} className="trace-source">
      <div
        ref={box}
        role="group"
        aria-label="Lines"
        tabIndex={0}
        className="trace-scroll grow pb-1 font-mono text-xs/5"
      >
        {lines.map((tokens, index) => {
          const number = index + 1;
          const threads = places.flatMap((line, thread) => (line === number ? [thread] : []));
          const racing = racers.filter(({ line }) => line === number);
          const stuck = waits.filter(({ line }) => line === number).map(({ thread }) => thread);
          return (
            <Line
              key={index}
              number={number}
              tokens={tokens}
              threads={threads.length > 0 ? threads : undefined}
              ranBy={step?.line === number ? step.thread : undefined}
              remark={remarkOnLine(racing, stuck)}
            />
          );
        })}
      </div>
    </Panel>
  );
}

function remarkOnLine(racing: Racer[], stuck: number[]): string {
  if (racing.length > 0) return `Race: ${racing.map(({ thread, verb }) => `thread ${thread} ${verb}`).join(", ")}`;
  return stuck.length === 0
    ? ""
    : stuck.length === 1
      ? `Thread ${stuck[0]} is stuck here`
      : `${stuck.length} threads are stuck here`;
}

interface LineProps {
  number: number;
  tokens: Token[];
  threads: number[] | undefined;
  ranBy: number | undefined;
  remark: string;
}

const Line = memo(function Line({ number, tokens, threads, ranBy, remark }: LineProps): ReactNode {
  const isNow = ranBy !== undefined;
  return (
    <div
      className="trace-line"
      style={isNow ? threadStyle(ranBy) : undefined}
      data-line={number}
      data-now={isNow || undefined}
      data-blamed={remark ? "" : undefined}
      data-marked={isNow || threads || remark ? "" : undefined}
    >
      <span className="flex flex-wrap content-start justify-end pt-px">
        {threads?.map((thread) => (
          <ThreadMark key={thread} thread={thread} />
        ))}
        {threads && <span className="sr-only">{threads.map((thread) => `Thread ${thread} is here. `)}</span>}
      </span>
      <span className="pr-3 text-right text-muted select-none">{number}</span>
      <span className="pl-[8ch] indent-[-8ch] whitespace-pre-wrap">
        {tokens.map(({ text, className }, index) =>
          className ? (
            <span key={index} className={className}>
              {text}
            </span>
          ) : (
            text
          ),
        )}
        {remark && <span className="trace-remark ml-3 inline-block indent-0 font-sans">{remark}</span>}
      </span>
    </div>
  );
});
