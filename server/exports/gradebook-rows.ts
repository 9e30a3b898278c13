import type { Cell } from "../spreadsheets/table.ts";
import { distinctTitles, type Grades } from "./select-grades.ts";

/** The table of the CSV and of the workbook. Names suit scripts, as they never change; titles suit people. */
export function gradebookRows({ assignments, students, maxTotal }: Grades, headings: "names" | "titles"): Cell[][] {
  const maxima = [...assignments.map(({ maxScore }) => maxScore), maxTotal];
  const scoreHeadings =
    headings === "names"
      ? [...assignments.map(({ name }) => name), "Total"]
      : [...distinctTitles(assignments), "Total"].map((title, index) => `${title} (out of ${maxima[index]})`);
  return [
    ["Name", "Email", ...scoreHeadings, "Student ID", "Section"],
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
