import type { Trace } from "../../../grader/formats.ts";
import { remarkOnWait, remarksOf } from "./remarks.ts";
import { failingRun } from "./run.ts";

export interface FailingLine {
  line: number;
  note: string;
}

/** The lines that the viewer remarks on, in order. A line comes once, with its remarks one below another. */
export function failingLines(trace: Trace): FailingLine[] {
  const run = failingRun(trace);
  const remarks = [
    ...[...remarksOf(run)].map(([index, text]) => ({ ...run.steps[index], text })),
    ...run.waits.map((wait) => ({ ...wait, text: remarkOnWait(wait, run.kind) })),
  ];
  const lines = new Set(remarks.flatMap(({ line }) => line ?? []));
  return [...lines]
    .sort((a, b) => a - b)
    .map((line) => {
      const notes = remarks
        .filter((remark) => remark.line === line)
        .map(({ thread, text }) => `Thread ${thread}: ${text}.`);
      return { line, note: [...new Set(notes)].join("\n") };
    });
}
