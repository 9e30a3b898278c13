import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { readCourse } from "../courses/read-course.ts";
import { readGradebook } from "../grades/gradebook.ts";
import { totalPoints } from "../scores/scores.ts";
import { checkFormat, parseOptions } from "../spreadsheets/options.ts";
import { csvDownload, fileStem, xlsxDownload, type Download } from "../spreadsheets/write-table.ts";
import { gradebookRows } from "./gradebook-rows.ts";
import { lmsTable } from "./lms-tables.ts";
import { FILTERS, selectGrades, type Grades } from "./select-grades.ts";

const GRADE_FORMATS = ["csv", "xlsx", "json", "canvas", "moodle", "blackboard", "brightspace"] as const;

const OPTIONS = FILTERS.extend({ format: z.string().default("csv") });

export async function exportGrades(actor: Actor, courseId: string, query: unknown): Promise<Download> {
  const { title, emailDomain } = await readCourse(actor, courseId, "staff");
  const options = parseOptions(OPTIONS, query);
  const format = checkFormat(GRADE_FORMATS, options.format);
  const grades = selectGrades(await readGradebook(actor, courseId), options);
  const stem = fileStem("grades", title, options.section.join(" "));
  if (format === "csv") return csvDownload(stem, gradebookRows(grades));
  if (format === "xlsx") return xlsxDownload(stem, "Grades", gradebookRows(grades));
  if (format === "json") {
    return {
      name: `${stem}.json`,
      type: "application/json",
      bytes: Buffer.from(JSON.stringify(toJson(title, grades))),
    };
  }
  const { rows, dialect } = lmsTable(format, grades, emailDomain);
  return csvDownload(`${stem}-${format}`, rows, dialect);
}

function toJson(courseTitle: string, { assignments, students }: Grades): object {
  return {
    courseTitle,
    assignments: assignments.map(({ id, name, title, maxScore }) => ({ id, name, title, maxScore })),
    maxTotal: totalPoints(assignments.map(({ maxScore }) => maxScore)),
    students: students.map(({ id, name, email, studentId, section, login, grades, total }) => ({
      id,
      name,
      email,
      studentId,
      section,
      login,
      total,
      grades: grades.map(({ score, ungraded }, index) => ({ assignment: assignments[index].name, score, ungraded })),
    })),
  };
}
