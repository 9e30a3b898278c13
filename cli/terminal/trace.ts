import {
  atPlace,
  type NamedCall,
  type RecordingVerdict,
  type Trace,
  type TraceStep,
  type Wait,
} from "../../grader/formats.ts";
import { printable, wrap } from "./text.ts";

const DEFAULT_WIDTH = 120;
const MIN_COLUMN = 24;
const GUTTER = 6;
const LINE_LABEL = 5;
const MAX_ORDER = 12;

/** A file is named where a thread begins a call, and where it goes on in another file. */
function linesOf(steps: TraceStep[], index: number): string[] {
  const { thread, starts, text, line, file, logs = [], returns } = steps[index];
  const earlier = steps.findLast((step, at) => at < index && step.thread === thread && step.line !== null);
  const indent = " ".repeat(LINE_LABEL);
  return [
    ...(starts ? [`calls ${starts}`] : []),
    ...(file !== undefined && (starts || file !== earlier?.file) ? [`in ${file}:`] : []),
    ...(text ? [`${(line === null ? "" : `L${line}`).padEnd(LINE_LABEL - 1)} ${text}`] : []),
    ...logs.map((log) => `${indent}log: ${log}`),
    ...(returns ? [`returns from ${returns}`] : []),
  ].map(printable);
}

/** One column for each thread that takes a step. */
function renderSteps({ steps, loopStart, causes = [] }: Trace, width: number): string[] {
  const threads = [...new Set(steps.map(({ thread }) => thread))].sort((a, b) => a - b);
  const widest = Math.max(MIN_COLUMN, Math.floor((width - GUTTER) / threads.length) - 3);
  const widths = threads.map((thread) => {
    const lengths = steps
      .flatMap((step, index) => (step.thread === thread ? linesOf(steps, index) : []))
      .map(({ length }) => length);
    return Math.min(widest, Math.max(`Thread ${thread}`.length, ...lengths));
  });
  const row = (label: string, cell: (thread: number) => string): string =>
    (
      label.padStart(GUTTER - 1) + threads.map((thread, column) => ` │ ${cell(thread).padEnd(widths[column])}`).join("")
    ).trimEnd();
  const rule = "─".repeat(GUTTER - 1) + widths.map((columnWidth) => `─┼─${"─".repeat(columnWidth)}`).join("");

  const rows = steps.flatMap((step, index) => {
    const remarks = causes.filter((cause) => cause.step === index && !step.folded).map(({ text }) => `(${text})`);
    const lines = [...linesOf(steps, index), ...remarks].flatMap((line) =>
      wrap(line, widths[threads.indexOf(step.thread)], " ".repeat(LINE_LABEL)),
    );
    const label = `${step.culprit || remarks.length > 0 ? "▶" : ""}${String(index + 1).padStart(3)}`;
    const cells = lines.map((line, at) => row(at === 0 ? label : "", (thread) => (thread === step.thread ? line : "")));
    return index === loopStart
      ? [`${"═".repeat(GUTTER - 1)} these steps repeat for ever `.padEnd(rule.length, "═"), ...cells]
      : cells;
  });
  return [row("", (thread) => `Thread ${thread}`), rule, ...rows];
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
    prose([`${trace.construction}${trace.before ? `, after ${trace.before}` : ""}: ${trace.scenario}`]),
    trace.steps.length > 0 ? renderSteps(trace, width) : [],
    prose(trace.waits.map(describeWait)),
    trace.linearization ? renderLinearization(trace.linearization) : [],
    prose(trace.notes),
  ];
  return sections.filter((lines) => lines.length > 0).flatMap((lines) => ["", ...lines]);
}
