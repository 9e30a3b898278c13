// Each system's upload, made from what we know. It lacks the system's own ids, which only its download has.
import { localPart } from "../accounts/email.ts";
import type { RosterFormat } from "../rosters/header.ts";
import type { Cell, Dialect } from "../spreadsheets/table.ts";
import { EXCEL_CSV } from "../spreadsheets/write-table.ts";
import { mapInTurns } from "../support/in-turns.ts";
import { distinctTitles, type GradedStudent, type Grades } from "./select-grades.ts";

export type Lms = Exclude<RosterFormat, "table">;

const PLAIN_CSV = { ...EXCEL_CSV, bom: false };

export async function lmsTable(
  lms: Lms,
  { assignments, students }: Grades,
  domain: string | null,
): Promise<{ rows: Cell[][]; dialect: Dialect }> {
  const loginOf = ({ login, email }: GradedStudent): string =>
    login ?? (email.endsWith(`@${domain?.toLowerCase()}`) ? localPart(email) : email);
  const scoresOf = ({ grades }: GradedStudent, none = ""): string[] =>
    grades.map(({ score }) => score?.toFixed(2) ?? none);
  const titles = distinctTitles(assignments);
  switch (lms) {
    case "canvas":
      return {
        dialect: EXCEL_CSV,
        rows: [
          ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", ...titles],
          ["    Points Possible", "", "", "", "", ...assignments.map(({ maxScore }) => maxScore.toFixed(2))],
          ...(await mapInTurns(students, (student) => {
            const name = splitName(student).reverse().filter(Boolean).join(", ");
            return [name, "", student.studentId, loginOf(student), student.section, ...scoresOf(student)];
          })),
        ],
      };
    case "moodle":
      return {
        dialect: PLAIN_CSV,
        rows: [
          [
            "First name",
            "Last name",
            "ID number",
            "Email address",
            ...titles.map((title) => `Assignment: ${title} (Real)`),
          ],
          ...(await mapInTurns(students, (student) => [
            ...splitName(student),
            student.studentId,
            student.email,
            ...scoresOf(student, "-"),
          ])),
        ],
      };
    case "blackboard": {
      const headings = assignments.map(({ maxScore }, index) => `${titles[index]} [Total Pts: ${maxScore} Score]`);
      return {
        dialect: { ...EXCEL_CSV, quoteAll: true },
        rows: [
          ["Last Name", "First Name", "Username", "Student ID", ...headings],
          ...(await mapInTurns(students, (student) => [
            ...splitName(student).reverse(),
            loginOf(student),
            student.studentId,
            ...scoresOf(student),
          ])),
        ],
      };
    }
    case "brightspace":
      return {
        dialect: PLAIN_CSV,
        rows: [
          ["OrgDefinedId", "Username", ...titles.map((title) => `${title} Points Grade`), "End-of-Line Indicator"],
          ...(await mapInTurns(students, (student) => [
            student.studentId,
            loginOf(student),
            ...scoresOf(student),
            "#",
          ])),
        ],
      };
  }
}

/** First and last. We keep whole names, and no system matches on them, so the last word will do. */
function splitName({ name }: GradedStudent): string[] {
  const space = name.lastIndexOf(" ");
  return [name.slice(0, Math.max(space, 0)), name.slice(space + 1)];
}
