import type { Cell } from "../spreadsheets/table.ts";
import { mapInTurns } from "../support/in-turns.ts";
import { distinctTitles, type Grades } from "./select-grades.ts";

/** The table of the CSV and of the workbook. Names suit scripts, as they never change; titles suit people. */
export async function gradebookRows(
  { assignments, students, maxTotal }: Grades,
  headings: "names" | "titles",
): Promise<Cell[][]> {
  const outOf = (title: string, maxScore: number): string => `${title} (out of ${maxScore})`;
  // No one heading is true of all totals where a student has a maximum of their own.
  const listsMaxima = headings === "titles" && students.some((student) => student.maxTotal !== maxTotal);
  const scoreHeadings =
    headings === "names"
      ? [...assignments.map(({ name }) => name), "Total"]
      : [
          ...distinctTitles(assignments).map((title, index) => outOf(title, assignments[index].maxScore)),
          ...(listsMaxima ? ["Total", "Out of"] : [outOf("Total", maxTotal)]),
        ];
  return [
    ["Name", "Email", ...scoreHeadings, "Student ID", "Section"],
    ...(await mapInTurns(students, ({ name, email, grades, total, maxTotal, studentId, section }) => [
      name,
      email,
      ...grades.map(({ score }) => score),
      total,
      ...(listsMaxima ? [maxTotal] : []),
      studentId,
      section,
    ])),
  ];
}
