import { memo, useMemo, useState, type ReactNode } from "react";
import type { SourceFile, TraceStep } from "../../../grader/formats.ts";
import { isSamePlace, placeIn, type Place } from "../../../grader/program/place.ts";
import { highlight, type Token } from "./highlight.ts";
import { Panel } from "./panel.tsx";
import { fileAt, shortPlace } from "./places.ts";
import { racersOf, type Racer } from "./race-panel.tsx";
import { remarkOnCost } from "./remarks.ts";
import type { Run } from "./run.ts";
import { ThreadMark, threadStyle } from "./thread-name.tsx";
import { useReveal } from "./use-reveal.ts";

/** Of a program's threads, this many are marked in one place. */
const MAX_MARKS = 3;

/** A thread that is held up in a call is at the line that it will run next. Any other is at the line that it ran last. */
function placeOf({ steps, states, waits, isProgram }: Run, position: number, thread: number): Place | undefined {
  const wait = position === steps.length ? waits.find((other) => other.thread === thread) : undefined;
  const latest = steps.findLastIndex((step, index) => index < position && step.thread === thread && !step.flush);
  const shown = states[position]?.threads[thread];
  const isAlive = shown !== undefined && shown.status !== "finished";
  if (isProgram && !isAlive && steps[position - 1]?.thread !== thread) return undefined;
  const isHeldUp = shown?.status === "asleep" || (shown?.status === "running" && latest !== position - 1);
  return [wait, isHeldUp ? shown : undefined, steps[latest], shown].find((place) => place && place.line !== null);
}

/** A page makes its list of files anew each time that it is drawn. */
function useHighlighted({ name, text }: SourceFile): Token[][] {
  return useMemo(() => highlight({ name, text }), [name, text]);
}

interface Props {
  run: Run;
  position: number;
  files: SourceFile[];
  /** The name of the file to begin with, in place of the step's. */
  opened?: string;
}

/** It shows the file of the step. One that the reader opens stays until the next step. */
export function SourcePane({ run, position, files, opened }: Props): ReactNode {
  const step: TraceStep | undefined = run.steps[position - 1];
  const places = Array.from({ length: run.threadCount }, (_, thread) => placeOf(run, position, thread));
  const racers = racersOf(run);
  const waits = position === run.steps.length ? run.waits : [];

  const [choice, setChoice] = useState<Partial<Place> & { step?: TraceStep }>({ file: opened, step });
  if (choice.step !== step) setChoice({ step });
  const followed = [choice, step, step && places[step.thread], ...places].find((place) => place?.file !== undefined);
  const name = followed?.file;
  const lines = useHighlighted(fileAt(files, { file: name, line: null }) ?? { name: "", text: "" });
  const box = useReveal<HTMLDivElement>(
    choice.line ? `[data-line="${choice.line}"]` : "[data-marked]",
    choice.line ? choice : `${name} ${step?.line} ${places.map((place) => place && shortPlace(place))}`,
  );

  const present = places.flatMap((place, thread) => (place ? [thread] : []));
  const few = (threads: number[], most: number): number[] =>
    run.isProgram
      ? threads.toSorted((a, b) => Number(b === step?.thread) - Number(a === step?.thread)).slice(0, most)
      : threads;
  const named = few(present, MAX_MARKS);
  // Threads can be too far apart to be in sight together.
  const whereabouts = (
    <span className="flex min-h-6 flex-wrap items-center gap-x-3">
      {places.map(
        (place, thread) =>
          place &&
          named.includes(thread) && (
            <button
              key={thread}
              type="button"
              className="min-h-6 cursor-pointer hover:text-ink"
              onClick={() => setChoice({ ...placeIn(place), step })}
            >
              <ThreadMark thread={thread} /> <span className="sr-only">Show thread {thread}</span> at{" "}
              {shortPlace(place)}
            </button>
          ),
      )}
      {present.length > named.length && <span>and {present.length - named.length} more</span>}
    </span>
  );
  return (
    <Panel title="Source" hint={whereabouts} className="trace-source">
      {name !== undefined && (
        <FileTabs
          files={files}
          shown={name}
          places={places.map((place, thread) => (named.includes(thread) ? place : undefined))}
          onOpen={(file) => setChoice({ file, step })}
        />
      )}
      <div
        ref={box}
        role="group"
        aria-label={name === undefined ? "Lines" : `Lines of ${name}`}
        tabIndex={0}
        className="trace-scroll grow pb-1 font-mono text-xs/5"
      >
        {lines.map((tokens, index) => {
          const isHere = (place: Place | undefined): boolean => isSamePlace(place, { file: name, line: index + 1 });
          const threads = places.flatMap((place, thread) => (isHere(place) ? [thread] : []));
          const stuck = waits.filter(isHere).map(({ thread }) => thread);
          const cost = run.costs?.find(isHere);
          return (
            <Line
              key={index}
              number={index + 1}
              tokens={tokens}
              threads={threads.length > 0 ? few(threads, MAX_MARKS) : undefined}
              others={run.isProgram ? Math.max(0, threads.length - MAX_MARKS) : 0}
              ranBy={isHere(step) ? step.thread : undefined}
              remark={cost ? remarkOnCost(cost.amount) : remarkOnLine(racers.filter(isHere), stuck)}
            />
          );
        })}
      </div>
    </Panel>
  );
}

interface TabsProps {
  files: SourceFile[];
  shown: string;
  /** By thread. */
  places: (Place | undefined)[];
  onOpen(name: string): void;
}

/** Each has the marks of the threads that are in its file. They are buttons, as the arrow keys step through the run. */
function FileTabs({ files, shown, places, onOpen }: TabsProps): ReactNode {
  const row = useReveal<HTMLDivElement>("[aria-pressed=true]", shown);
  return (
    <div ref={row} role="group" aria-label="Files" className="trace-files">
      {[...new Set(files.map(({ name }) => name))].map((name) => (
        <button key={name} type="button" aria-pressed={name === shown} onClick={() => onOpen(name)}>
          {name}
          {places.map((place, thread) => place?.file === name && <ThreadMark key={thread} thread={thread} />)}
        </button>
      ))}
    </div>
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
  /** How many further threads are there. */
  others: number;
  ranBy: number | undefined;
  remark: string;
}

const Line = memo(function Line({ number, tokens, threads, others, ranBy, remark }: LineProps): ReactNode {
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
        {others > 0 && <span className="font-sans text-[10px] text-muted">+{others}</span>}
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
