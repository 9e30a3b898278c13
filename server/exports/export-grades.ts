import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { readCourse } from "../courses/read-course.ts";
import { withGradebook } from "../grades/gradebook.ts";
import { Refusal } from "../refusal.ts";
import { checkFormat, flag, parseOptions } from "../spreadsheets/options.ts";
import { csvDownload, fileStem, xlsxDownload, type Download } from "../spreadsheets/write-table.ts";
import { jsonInTurns } from "../support/json-in-turns.ts";
import { gradebookRows } from "./gradebook-rows.ts";
import { lmsTable } from "./lms-tables.ts";
import { notesOnNewFile } from "./notes.ts";
import { FILTERS, gradedOnly, scaleGrades, selectGrades, type Grades } from "./select-grades.ts";

const GRADE_FORMATS = ["csv", "xlsx", "json", "canvas", "moodle", "blackboard", "brightspace"] as const;

const OPTIONS = FILTERS.extend({
  format: z.string().default("csv"),
  headings: z.enum(["names", "titles"], "Use names or titles").default("names"),
  gradedOnly: flag,
  outOf: z.string().optional(),
  dryRun: flag,
});

export interface ExportPreview {
  students: number;
  assignments: number;
  /** What the file may do, or fail to do, where it is uploaded. */
  notes: string[];
}

interface Export {
  course: { title: string; emailDomain: string | null };
  options: z.output<typeof OPTIONS>;
  format: (typeof GRADE_FORMATS)[number];
  grades: Grades;
}

function parsePoints(text: string): number {
  if (/^\d{1,6}(\.\d{0,2})?$/.test(text) && Number(text) > 0) return Number(text);
  throw new Refusal("invalid", "Scale to a number of points above 0, with at most two decimals.", "outOf");
}

async function withExport<T>(
  actor: Actor,
  courseId: string,
  query: unknown,
  work: (prepared: Export) => Promise<T>,
): Promise<T> {
  const course = await readCourse(actor, courseId, "staff");
  const options = parseOptions(OPTIONS, query);
  const format = checkFormat(GRADE_FORMATS, options.format);
  return withGradebook(actor, courseId, async (gradebook) => {
    let grades = await selectGrades(gradebook, options);
    if (options.outOf !== undefined) grades = scaleGrades(grades, parsePoints(options.outOf));
    return work({ course, options, format, grades: options.gradedOnly ? await gradedOnly(grades) : grades });
  });
}

export function previewExport(actor: Actor, courseId: string, query: unknown): Promise<ExportPreview> {
  return withExport(actor, courseId, query, async ({ format, grades }) => ({
    students: grades.students.length,
    assignments: grades.assignments.length,
    notes: await notesOnNewFile(format, grades),
  }));
}

export function exportGrades(actor: Actor, courseId: string, query: unknown): Promise<Download> {
  return withExport(actor, courseId, query, writeExport);
}

async function writeExport({ course, options, format, grades }: Export): Promise<Download> {
  const stem = fileStem("grades", course.title, options.section.join(" "));
  if (format === "csv") return csvDownload(stem, await gradebookRows(grades, options.headings));
  if (format === "xlsx") return xlsxDownload(stem, "Grades", await gradebookRows(grades, options.headings));
  if (format === "json") {
    return { name: `${stem}.json`, type: "application/json", bytes: await toJson(course.title, grades) };
  }
  const { rows, dialect } = await lmsTable(format, grades, course.emailDomain);
  return csvDownload(`${stem}-${format}`, rows, dialect);
}

function toJson(courseTitle: string, { assignments, students, maxTotal }: Grades): Promise<Buffer> {
  const head = {
    courseTitle,
    assignments: assignments.map(({ id, name, title, maxScore }) => ({ id, name, title, maxScore })),
    maxTotal,
  };
  return jsonInTurns(head, "students", students, ({ id, name, email, studentId, section, login, ...student }) => ({
    id,
    name,
    email,
    studentId,
    section,
    login,
    total: student.total,
    maxTotal: student.maxTotal,
    grades: student.grades.map(({ score, ungraded }, index) => ({
      assignment: assignments[index].name,
      score,
      ungraded,
    })),
  }));
}
