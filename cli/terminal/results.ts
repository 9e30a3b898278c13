import type { CheckResult, Diagnostic, GradeReport, SourceFile, TestResult } from "../../grader/formats.ts";
import { renderCost } from "./cost.ts";
import { printable } from "./text.ts";
import { renderTrace } from "./trace.ts";

const MAX_QUOTED_LINE = 200;

/** The files that a result is about. */
export interface Code {
  files: SourceFile[];
  given: SourceFile[];
  /** Where the user has them, by name. */
  paths: Map<string, string>;
}

/** In the form that editors turn into links, with the line quoted below. */
function renderDiagnostics(diagnostics: Diagnostic[], { files, given, paths }: Code): string {
  return diagnostics
    .map(({ file: name = files[0].name, line, column, message }) => {
      const file = paths.get(name) ?? name;
      const lines = [...given, ...files].find((each) => each.name === name)?.text.split("\n") ?? [];
      const text = (lines[line - 1] ?? "").replaceAll("\t", " ");
      const quote =
        text.length > MAX_QUOTED_LINE || text.trim() === "" ? [] : [`  ${text}`, `  ${" ".repeat(column - 1)}^`];
      return [...`${file}:${line}:${column}: ${message}`.split("\n"), ...quote].map(printable).join("\n") + "\n";
    })
    .join("");
}

export function renderScore(report: Pick<GradeReport, "diagnostics" | "score" | "maxScore">, code: Code): string {
  return `${renderDiagnostics(report.diagnostics, code)}\nScore: ${report.score} / ${report.maxScore}`;
}

export function renderCheck({ verdict, message, trace, diagnostics, cost }: CheckResult, code: Code): string {
  if (diagnostics.length > 0) return `rejected:\n${renderDiagnostics(diagnostics, code).trimEnd()}`;
  return [
    `${verdict}: ${printable(message)}`,
    ...(cost ? ["", ...renderCost(cost)] : []),
    ...(trace ? renderTrace(trace) : []),
  ].join("\n");
}

export function renderTest({
  name,
  verdict,
  score,
  maxScore,
  message,
  trace,
  cost,
}: Omit<TestResult, "visibility">): string {
  const heading = `${verdict.padEnd(8)} ${printable(name)} (${score} / ${maxScore})`;
  const table = cost ? renderCost(cost).map((row) => `       ${row}`) : [];
  return [heading, `         ${printable(message)}`, ...table, ...(trace ? [...renderTrace(trace), ""] : [])].join(
    "\n",
  );
}
