import type { Trace } from "../../../grader/formats.ts";
import { isSamePlace } from "../../../grader/program/place.ts";
import { remarkOnCost, remarkOnWait, remarksOf } from "./remarks.ts";
import { failingRun } from "./run.ts";

const MAX_NOTES = 12;

export interface FailingLine {
  /** Only where the submission has several. */
  file?: string;
  line: number;
  note: string;
}

/** The lines that the viewer remarks on. A line comes once, with its remarks one below another. */
export function failingLines(trace: Trace): FailingLine[] {
  // Where the cost is a wait, the remark on that says more.
  if (trace.costs && trace.waits.length === 0)
    return trace.costs.map(({ amount, ...place }) => ({ ...place, note: `${remarkOnCost(amount)}.` }));
  const run = failingRun(trace);
  const remarks = [
    ...[...remarksOf(run)].map(([index, text]) => ({ ...run.steps[index], text })),
    ...run.waits.map((wait) => ({ ...wait, text: remarkOnWait(wait, run.kind) })),
  ];
  const changes = trace.advice?.changes ?? [];
  return [...remarks, ...changes]
    .filter((remark, index, all) => all.findIndex((other) => isSamePlace(other, remark)) === index)
    .flatMap(({ file, line }) => (line === null ? [] : { ...(file !== undefined && { file }), line }))
    .sort((a, b) => (a.file ?? "").localeCompare(b.file ?? "") || a.line - b.line)
    .map((place) => {
      const notes = remarks
        .filter((remark) => isSamePlace(remark, place))
        .map(({ thread, text }) => `Thread ${thread}: ${text}.`);
      const advice = changes.filter((change) => isSamePlace(change, place)).map(({ to }) => `Try ${to} here.`);
      const all = [...new Set([...advice, ...notes])];
      const more = all.length > MAX_NOTES ? [`And ${all.length - MAX_NOTES} more.`] : [];
      return { ...place, note: [...all.slice(0, MAX_NOTES), ...more].join("\n") };
    });
}
