import {
  atPlace,
  capitalised,
  count,
  describeGroup,
  groupWaits,
  type NamedCall,
  type RecordingVerdict,
  type Trace,
  type TraceStep,
  type Wait,
} from "../../grader/formats.ts";
import { renderLineCosts } from "./cost.ts";
import { printable, wrap } from "./text.ts";

const DEFAULT_WIDTH = 120;
const MIN_COLUMN = 24;
const GUTTER = 6;
const LINE_LABEL = 5;
const MAX_ORDER = 12;
/** With more threads than this, the steps are one list. */
const MAX_COLUMNS = 5;

/** A file is named where a thread begins a call, and where it goes on in another file. */
function linesOf(steps: TraceStep[], index: number): string[] {
  const { thread, starts, text, line, file, logs = [], returns, unseen, spawned, ends } = steps[index];
  const { cost, throwsFrom, callsBefore = [], callsAfter = [] } = steps[index];
  const earlier = steps.findLast((step, at) => at < index && step.thread === thread && step.line !== null);
  const indent = " ".repeat(LINE_LABEL);
  return [
    ...[...callsBefore, ...(starts ? [starts] : [])].map((call) => `calls ${call}`),
    ...(file !== undefined && (starts || file !== earlier?.file) ? [`in ${file}:`] : []),
    ...(text ? [`${(line === null ? "" : `L${line}`).padEnd(LINE_LABEL - 1)} ${unseen ? `(${text})` : text}`] : []),
    ...(cost ? [`${indent}costs ${cost.toLocaleString("en")}`] : []),
    ...(spawned === undefined ? [] : [`starts thread ${spawned}`]),
    ...logs.map((log) => `${indent}log: ${log}`),
    ...(returns ? [`returns from ${returns}`] : []),
    ...(throwsFrom ? [`throws out of ${throwsFrom}`] : []),
    ...callsAfter.map((call) => `calls ${call}`),
    ...(ends ? ["ends"] : []),
  ].map(printable);
}

/** How a step's lines are set out to the right of its number. */
interface Layout {
  heading: string[];
  widths: number[];
  /** The room for a line of this thread's. */
  widthOf(thread: number): number;
  cellsOf(step: TraceStep, line: string, isFirst: boolean): string[];
}

/** One column for each thread that takes a step. */
function columns(steps: TraceStep[], threads: number[], width: number): Layout {
  const widest = Math.max(MIN_COLUMN, Math.floor((width - GUTTER) / threads.length) - 3);
  const heading = threads.map((thread) => `Thread ${thread}`);
  const widths = threads.map((thread, column) => {
    const lengths = steps
      .flatMap((step, index) => (step.thread === thread ? linesOf(steps, index) : []))
      .map(({ length }) => length);
    return Math.min(widest, Math.max(heading[column].length, ...lengths));
  });
  return {
    heading,
    widths,
    widthOf: (thread) => widths[threads.indexOf(thread)],
    cellsOf: (step, line) => threads.map((thread) => (thread === step.thread ? line : "")),
  };
}

/** A thread is named where it takes over from another. */
function list(steps: TraceStep[], width: number): Layout {
  const heading = ["Thread", "Step"];
  const room = Math.max(MIN_COLUMN, width - GUTTER - heading[0].length - 6);
  const takesOver = (step: TraceStep): boolean => {
    const before = steps[steps.indexOf(step) - 1];
    return !step.folded && (before?.thread !== step.thread || before.folded !== undefined);
  };
  return {
    heading,
    widths: [heading[0].length, room],
    widthOf: () => room,
    cellsOf: (step, line, isFirst) => [isFirst && takesOver(step) ? String(step.thread) : "", line],
  };
}

function renderSteps({ steps, loopStart, causes = [] }: Trace, width: number): string[] {
  const threads = [...new Set(steps.map(({ thread }) => thread))].sort((a, b) => a - b);
  const { heading, widths, widthOf, cellsOf } =
    threads.length > MAX_COLUMNS ? list(steps, width) : columns(steps, threads, width);
  const row = (label: string, cells: string[]): string =>
    (label.padStart(GUTTER - 1) + cells.map((cell, column) => ` │ ${cell.padEnd(widths[column])}`).join("")).trimEnd();
  const rule = "─".repeat(GUTTER - 1) + widths.map((columnWidth) => `─┼─${"─".repeat(columnWidth)}`).join("");

  const rows = steps.flatMap((step, index) => {
    const own = causes.filter((cause) => cause.step === index && !step.folded).map(({ text }) => text);
    const remarks = [...(step.stale ? [step.stale] : []), ...own].map((text) => printable(`(${text})`));
    const lines = [...linesOf(steps, index), ...remarks].flatMap((line) =>
      wrap(line, widthOf(step.thread), " ".repeat(LINE_LABEL)),
    );
    const label = `${step.culprit || remarks.length > 0 ? "▶" : ""}${String(index + 1).padStart(3)}`;
    const cells = lines.map((line, at) => row(at === 0 ? label : "", cellsOf(step, line, at === 0)));
    return index === loopStart
      ? [`${"═".repeat(GUTTER - 1)} these steps repeat for ever `.padEnd(rule.length, "═"), ...cells]
      : cells;
  });
  return [row("", heading), rule, ...rows];
}

function describeSetting({
  isProgram,
  driver,
  construction,
  before,
  scenario,
  threadCount,
  realThreads,
}: Trace): string {
  if (!isProgram) return `${construction}${before ? `, after ${before}` : ""}: ${scenario}`;
  const subject = driver ? `${driver.file}: ${construction}` : construction || "The test's own program";
  return realThreads && threadCount === 1 ? subject : `${subject}, with ${count(threadCount, "thread")}`;
}

function describeWaits({ isProgram, waits }: Trace): string[] {
  if (!isProgram) return waits.map(describeWait);
  return groupWaits(waits).map((group) => {
    const [{ call }] = group;
    const during = call && group.every((wait) => wait.call === call) ? `, during ${call}` : "";
    return `${capitalised(describeGroup(group))}${during}.`;
  });
}

function describeWait({ thread, call, on, heldBy, ...place }: Wait): string {
  const how = on === null ? "" : `, asleep in ${on}${heldBy === null ? "" : `, which thread ${heldBy} holds`}`;
  return `Thread ${thread} stays in ${call}${atPlace(place)}${how}.`;
}

export function renderLinearization({
  order,
  cannotFollow,
  leftOut = 0,
}: NonNullable<RecordingVerdict["linearization"]> & { leftOut?: number }): string[] {
  const describe = ({ thread, text }: NamedCall): string => printable(`  thread ${thread}: ${text}`);
  if (order.length === 0) return ["This cannot be the first of these calls:", describe(cannotFollow)];
  const earlier = order.length > MAX_ORDER ? [`  (${leftOut + order.length - MAX_ORDER} earlier calls)`] : [];
  return [
    "The longest order that works:",
    ...earlier,
    ...order.slice(-MAX_ORDER).map(describe),
    "This call cannot follow:",
    describe(cannotFollow),
  ];
}

export function renderTrace(trace: Trace, width: number = process.stdout.columns || DEFAULT_WIDTH): string[] {
  const prose = (sentences: string[]): string[] =>
    sentences.flatMap((sentence) => wrap(printable(sentence), width, ""));
  const sections = [
    prose([describeSetting(trace)]),
    trace.steps.length > 0 ? renderSteps(trace, width) : [],
    prose(describeWaits(trace)),
    renderLineCosts(trace.costs ?? []),
    trace.linearization ? renderLinearization(trace.linearization) : [],
    prose(trace.notes),
    prose(trace.advice ? [`${trace.advice.condition}, ${trace.advice.outcome}.`] : []),
  ];
  return sections.filter((lines) => lines.length > 0).flatMap((lines) => ["", ...lines]);
}
