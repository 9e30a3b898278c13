import type { CheckResult, Diagnostic, TestResult } from "../../grader/formats.ts";
import { printable } from "./text.ts";
import { renderTrace } from "./trace.ts";

const MAX_QUOTED_LINE = 200;

/** In the form that editors turn into links, with the line quoted below. */
export function renderDiagnostics(diagnostics: Diagnostic[], file: string, source: string): string {
  const lines = source.split("\n");
  return diagnostics
    .map(({ line, column, message }) => {
      const text = (lines[line - 1] ?? "").replaceAll("\t", " ");
      const quote =
        text.length > MAX_QUOTED_LINE || text.trim() === "" ? [] : [`  ${text}`, `  ${" ".repeat(column - 1)}^`];
      return [...`${file}:${line}:${column}: ${message}`.split("\n"), ...quote].map(printable).join("\n") + "\n";
    })
    .join("");
}

export function renderCheck(
  { verdict, message, trace, diagnostics }: CheckResult,
  file: string,
  source: string,
): string {
  if (diagnostics.length > 0) return `rejected:\n${renderDiagnostics(diagnostics, file, source).trimEnd()}`;
  return [`${verdict}: ${printable(message)}`, ...(trace ? renderTrace(trace) : [])].join("\n");
}

export function renderTest({ name, verdict, score, maxScore, message, trace }: TestResult): string {
  const heading = `${verdict.padEnd(8)} ${printable(name)} (${score} / ${maxScore})`;
  return [heading, `         ${printable(message)}`, ...(trace ? [...renderTrace(trace), ""] : [])].join("\n");
}
