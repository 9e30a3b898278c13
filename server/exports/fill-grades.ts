import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { readCourse } from "../courses/read-course.ts";
import { readGradebook } from "../grades/gradebook.ts";
import { shortText } from "../input.ts";
import { Refusal } from "../refusal.ts";
import type { RosterFormat } from "../rosters/header.ts";
import { matchMembers } from "../rosters/match-members.ts";
import type { Entry } from "../rosters/read-entry.ts";
import { inRowOrder, type Problem } from "../rosters/read-roster.ts";
import { readUpload } from "../rosters/read-upload.ts";
import { checkFormat, flag, parseOptions, repeatable } from "../spreadsheets/options.ts";
import { csvDownload, fileStem, type Download } from "../spreadsheets/write-table.ts";
import { mapInTurns } from "../support/in-turns.ts";
import { findGradeColumns, mapColumns, parseNumber, type GradeColumn, type MappedColumn } from "./grade-columns.ts";
import { notesOnScores } from "./notes.ts";
import { FILTERS, scalePoints, selectGrades, type GradedStudent } from "./select-grades.ts";
import { decimalMark, uploadDialect, uploadRows } from "./upload-form.ts";

export interface ColumnReport extends GradeColumn {
  /** Its name. Null for a column that is left alone. */
  assignment: string | null;
  /** The assignment's points, where scores are scaled from them to `pointsPossible`. */
  scaledFrom: number | null;
  filled: number;
  /** Of those filled, the cells that held another grade. */
  replaced: number;
  excused: number;
}

export interface FillReport {
  format: RosterFormat;
  columns: ColumnReport[];
  matchedStudents: number;
  /** In the file and not in the course. */
  unmatchedRows: { row: number; name: string | null; identifier: string }[];
  /** In the course and not in the file. */
  missingStudents: { name: string; email: string }[];
  /** The names of those that no column takes. */
  unmatchedAssignments: string[];
  problems: Problem[];
}

const OPTIONS = FILTERS.extend({
  format: z.string().optional(),
  dryRun: flag,
  encoding: shortText(40).optional(),
  map: repeatable,
});
const FILLABLE = ["canvas", "moodle", "blackboard", "brightspace", "csv"] as const;
/** Canvas has `N/A` where the assignment is not given to the student. */
const EXCUSED = /^(ex|excused|exempt|n\/a)$/i;

/** Writes our grades into a file that was downloaded from another system. A dry run has no `download`. */
export async function fillGrades(
  actor: Actor,
  courseId: string,
  bytes: Buffer,
  query: unknown,
): Promise<{ report: FillReport; download?: Download }> {
  const { title, emailDomain } = await readCourse(actor, courseId, "staff");
  const options = parseOptions(OPTIONS, query);
  const file = await readUpload(bytes, options.encoding, { everyone: true });
  const { format } = file.header;
  const expected = options.format && checkFormat(FILLABLE, options.format);
  if (expected && expected !== "csv" && format !== "table" && expected !== format) {
    throw new Refusal(
      "invalid",
      `The file is from ${format}, not ${expected}. Leave the format out, or send the other file.`,
    );
  }
  const gradebook = await readGradebook(actor, courseId);
  const { assignments, students } = await selectGrades(gradebook, options);
  const selected = new Map(students.map((student) => [student.id, student]));
  // Against the whole class, so that a student of another section is not reported as a stranger.
  const known = matchMembers(file.entries, gradebook.students, emailDomain);
  const pairs = [...known].flatMap(([entry, { id }]) =>
    selected.has(id) ? { entry, student: selected.get(id)! } : [],
  );
  const inFile = new Set(pairs.map(({ student }) => student));

  const mapped = mapColumns(findGradeColumns(file), assignments, options.map);
  const problems = [...file.problems];
  const mark = decimalMark(file);
  const columns = await mapInTurns(mapped, (column) => {
    const index = assignments.findIndex((assignment) => assignment === column.assignment);
    const report = fillColumn(column, index, pairs, mark);
    const grades = pairs.flatMap(({ student }) => student.grades[index] ?? []);
    problems.push(...notesOn(column, report, format, grades).map((message) => ({ row: null, message })));
    return report;
  });
  const report = {
    format,
    columns,
    matchedStudents: pairs.length,
    unmatchedRows: file.entries
      .filter((entry) => !known.has(entry))
      .map(describeRow)
      .sort((a, b) => a.row - b.row),
    missingStudents: students.filter((student) => !inFile.has(student)).map(({ name, email }) => ({ name, email })),
    unmatchedAssignments: assignments
      .map(({ name }) => name)
      .filter((name) => !columns.some(({ assignment }) => assignment === name)),
    problems: inRowOrder(problems),
  };
  if (options.dryRun) return { report };
  if (columns.every(({ assignment }) => assignment === null)) {
    throw new Refusal(
      "invalid",
      "No column of the file matches an assignment. Preview it, and choose one for a column.",
    );
  }
  const rows = uploadRows(
    file,
    [file.header.row, ...file.rows].map(({ cells }) => cells),
  );
  return { report, download: await csvDownload(fileStem("grades", title, format), rows, uploadDialect(file)) };
}

/** Writes into the entries' rows. A student without a grade keeps what the cell has. */
function fillColumn(
  { assignment, ...column }: MappedColumn,
  index: number,
  pairs: { entry: Entry; student: GradedStudent }[],
  mark: string,
): ColumnReport {
  const [from, to] = [assignment?.maxScore, column.pointsPossible];
  const scaledFrom = from && to && from !== to ? from : null;
  const report = { ...column, assignment: assignment?.name ?? null, scaledFrom, filled: 0, replaced: 0, excused: 0 };
  for (const { entry, student } of assignment ? pairs : []) {
    const { cells } = entry.row;
    const held = cells[column.number - 1]?.trim() ?? "";
    const { score } = student.grades[index];
    if (EXCUSED.test(held)) report.excused++;
    else if (score !== null) {
      const points = scaledFrom ? scalePoints(score, scaledFrom, to!) : score;
      while (cells.length < column.number) cells.push("");
      cells[column.number - 1] = points.toFixed(2).replace(".", mark);
      report.filled++;
      if (held !== "" && held !== "-" && parseNumber(held) !== points) report.replaced++;
    }
  }
  return report;
}

function notesOn(
  { assignment, heading, title, pointsPossible }: MappedColumn,
  { scaledFrom }: ColumnReport,
  format: RosterFormat,
  grades: GradedStudent["grades"],
): string[] {
  if (!assignment) return [];
  const notes = [];
  if (scaledFrom)
    notes.push(`"${title}" is out of ${pointsPossible} in the file and ${scaledFrom} here, so its scores are scaled.`);
  if (!pointsPossible) {
    const risk = format === "moodle" ? " Moodle refuses the whole file if one is over its maximum." : "";
    notes.push(
      `The file gives no points for "${title}", so its scores are out of ${assignment.maxScore}, as here. ` +
        `If the column is out of another number, give that.${risk}`,
    );
  }
  if (format === "blackboard" && !/\|\d+$/.test(heading)) {
    notes.push(`"${title}" has no column id, so Blackboard will make a new text column of it.`);
  }
  return [...notes, ...notesOnScores(format, { title, maxScore: assignment.maxScore }, grades)];
}

function describeRow({ row, name, email, login, studentId }: Entry): FillReport["unmatchedRows"][number] {
  return { row: row.number, name: name ?? null, identifier: email ?? login ?? studentId ?? "" };
}
