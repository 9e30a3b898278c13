import { count, type CostReport, type LineCost } from "../../grader/formats.ts";
import { printable } from "./text.ts";

const MAX_LINES = 8;

const figure = (value: number): string => value.toLocaleString("en");

/** A table of what was measured, beside the bound. */
export function renderCost({ measure, bound, axis, points }: CostReport): string[] {
  const rows = [
    [axis, measure === "interference" ? "interference, %" : measure, "bound"],
    ...points.map((point) => [point.x, point.value, point.bound].map(figure)),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const remarks = [
    Number.isNaN(Number(bound)) ? `  = ${printable(bound)}` : "",
    ...points.map((point) => (point.value > point.bound ? "  over" : "")),
  ];
  return rows.map(
    (row, at) => `  ${row.map((cell, column) => cell.padStart(widths[column])).join("  ")}${remarks[at]}`,
  );
}

export function renderLineCosts(costs: LineCost[]): string[] {
  if (costs.length === 0) return [];
  const width = figure(costs[0].amount).length;
  const describe = ({ file, line, amount }: LineCost): string =>
    printable(`  ${figure(amount).padStart(width)} at line ${line}${file === undefined ? "" : ` of ${file}`}`);
  return [
    "The lines that pay:",
    ...costs.slice(0, MAX_LINES).map(describe),
    ...(costs.length > MAX_LINES ? [`  and ${count(costs.length - MAX_LINES, "other line")}`] : []),
  ];
}
