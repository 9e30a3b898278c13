import type { Cell } from "../spreadsheets/table.ts";
import type { Grades } from "./select-grades.ts";

/** The table of the CSV and of the workbook. */
export function gradebookRows({ assignments, students }: Grades): Cell[][] {
  return [
    ["Name", "Email", ...assignments.map(({ name }) => name), "Total", "Student ID", "Section"],
    ...students.map(({ name, email, grades, total, studentId, section }) => [
      name,
      email,
      ...grades.map(({ score }) => score),
      total,
      studentId,
      section,
    ]),
  ];
}
