import { Refusal } from "../refusal.ts";
import type { RosterFormat } from "../rosters/header.ts";
import type { RosterFile } from "../rosters/read-roster.ts";
import { keyOf, tidy } from "../rosters/text.ts";
import { findMoodleColumns, withoutActivity } from "./moodle-columns.ts";
import { findAssignment, type GradedAssignment } from "./select-grades.ts";

/** A column of the instructor's file that can take grades. */
export interface GradeColumn {
  /** From 1. */
  number: number;
  heading: string;
  /** The heading without the system's additions. */
  title: string;
  /** Null where the file does not say. */
  pointsPossible: number | null;
}

export interface MappedColumn extends GradeColumn {
  assignment: GradedAssignment | null;
}

/** A heading that does not fit is not a grade's. */
const HEADINGS: Record<Exclude<RosterFormat, "moodle">, RegExp> = {
  canvas: /^(?<title>.+?)( ?\(\d+\))?$/,
  blackboard:
    /^(?!(weighted )?total ?[[|])(?<title>.+?) ?(?=\[total pts|\|\d)(\[total pts:\D*(?<points>[\d.,]+)?.*\])? ?(\|\d+)?$/i,
  brightspace: /^(?<title>.+) points grade( ?<(.*maxpoints:(?<points>[\d.,]+))?.*>)?$/i,
  table: /^(?!total( \(out of [\d.]+\))?$)(?<title>.+?)( \(out of (?<points>[\d.]+)\))?$/i,
};
const MAX_COLUMNS = 2000;
const CANVAS_TOTAL = /(current|final|override) (score|points|grade|status)$/i;

export function findGradeColumns({ header, rows }: RosterFile): GradeColumn[] {
  const { row, format, columns } = header;
  if (row.cells.length > MAX_COLUMNS) throw new Refusal("too-large", `The file has more than ${MAX_COLUMNS} columns.`);
  if (format === "moodle") return findMoodleColumns(header, rows);
  const identity = new Set(Object.values(columns));
  const points = rows.find(({ cells }) => cells.slice(0, 2).some((cell) => keyOf(cell) === "pointspossible"))?.cells;
  return row.cells.flatMap((cell, index) => {
    const heading = tidy(cell).slice(0, 400);
    const parts = HEADINGS[format].exec(heading)?.groups;
    if (!parts || identity.has(index)) return [];
    const isReadOnly = CANVAS_TOTAL.test(heading) || /read only/i.test(points?.[index] ?? "");
    if (format === "canvas" && (isReadOnly || index < (columns.section ?? 2))) return [];
    return {
      number: index + 1,
      heading,
      title: parts.title,
      pointsPossible: parseNumber(parts.points ?? points?.[index]),
    };
  });
}

/** With either decimal mark. A comma before exactly three digits groups thousands. */
export function parseNumber(text = ""): number | null {
  const [, whole, fraction = ""] =
    /^(\d+(?:,\d{3})*)(?:\.(\d+))?$/.exec(text.trim()) ?? /^(\d+(?:\.\d{3})*),(\d+)$/.exec(text.trim()) ?? [];
  return whole === undefined ? null : Number(`${whole.replace(/[.,]/g, "")}.${fraction}`);
}

/** Each of `choices` is `COLUMN:ASSIGNMENT`, `COLUMN:ASSIGNMENT:POINTS` or, to leave a column alone, `COLUMN:`. */
export function mapColumns(columns: GradeColumn[], assignments: GradedAssignment[], choices: string[]): MappedColumn[] {
  const chosen = new Map(
    choices.map((choice) => readChoice(choice, columns, assignments)).map((column) => [column.number, column]),
  );
  const placed = new Set([...chosen.values()].map(({ assignment }) => assignment));
  const open = columns.filter(({ number }) => !chosen.has(number));
  const fits = new Map(open.map((column) => [column, fitting(column, assignments).filter((fit) => !placed.has(fit))]));
  const allFits = [...fits.values()].flat();
  return columns.map((column) => {
    // Where two columns or two assignments have one title, only the instructor knows which is meant.
    const [fit, rival] = fits.get(column) ?? [];
    const isSure = fit && !rival && allFits.indexOf(fit) === allFits.lastIndexOf(fit);
    return chosen.get(column.number) ?? { ...column, assignment: isSure ? fit : null };
  });
}

function fitting({ title }: GradeColumn, assignments: GradedAssignment[]): GradedAssignment[] {
  // Spaces and punctuation may differ, but `Lab 1.1` is not `Lab 11`.
  const key = (text: string): string => keyOf(text.replace(/(?<=\d)\W+(?=\d)/g, "x"));
  const named = (text: string): GradedAssignment[] =>
    assignments.filter(
      (own) => key(text) && [own.title, own.name, `${own.title} - ${own.name}`].map(key).includes(key(text)),
    );
  const exact = named(title);
  return exact.length > 0 ? exact : named(withoutActivity(title));
}

function readChoice(choice: string, columns: GradeColumn[], assignments: GradedAssignment[]): MappedColumn {
  const [, number, name, points] = /^(\d+):([^:]*)(?::(\d{1,6}(?:\.\d{0,2})?))?$/.exec(choice) ?? [];
  if (!number) {
    throw new Refusal("invalid", `The map "${choice}" is wrong. Use COLUMN:ASSIGNMENT or COLUMN:ASSIGNMENT:POINTS.`);
  }
  const column = columns.find((candidate) => candidate.number === Number(number));
  if (!column) throw new Refusal("invalid", `Column ${number} of the file does not take grades.`);
  const pointsPossible = points ? Number(points) : column.pointsPossible;
  return { ...column, pointsPossible, assignment: name ? findAssignment(assignments, name) : null };
}
