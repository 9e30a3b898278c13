// What to check before a file of grades is uploaded elsewhere. The systems' habits are from their importers' source.
import { count } from "../../grader/formats.ts";
import { mapInTurns } from "../support/in-turns.ts";
import type { GradedAssignment, GradedStudent, Grades } from "./select-grades.ts";

/** For one column. `maxScore` is on the scale of the grades. */
export function notesOnScores(
  format: string,
  { title, maxScore }: Pick<GradedAssignment, "title" | "maxScore">,
  grades: GradedStudent["grades"],
): string[] {
  const notes = [];
  const over = grades.filter(({ score }) => score !== null && score > maxScore).length;
  if (format === "moodle" && over > 0) {
    notes.push(`"${title}" has ${count(over, "score")} above full marks, for which Moodle may refuse the whole file.`);
  }
  const waiting = grades.filter(({ ungraded }) => ungraded > 0).length;
  if (waiting > 0) notes.push(`"${title}" may still change: work by ${waiting} of the students is not graded yet.`);
  const older = grades.filter(({ outdated }) => outdated).length;
  if (older > 0) notes.push(`"${title}" may still change: an older version of the tests gave ${older} of the grades.`);
  const earned = grades.filter(({ overridden }) => !overridden);
  const unmarked = earned.filter(({ marks }) => marks?.unmarked).length;
  if (unmarked > 0) notes.push(`"${title}" may still change: work by ${unmarked} of the students is not fully marked.`);
  const other = earned.filter(({ marks }) => marks?.isForOther).length;
  if (other > 0) {
    notes.push(`"${title}" may still change: ${other} of the grades have marks from a submission that does not count.`);
  }
  return notes;
}

/** A new file is written without knowing what the other system holds. */
export async function notesOnNewFile(format: string, { assignments, students }: Grades): Promise<string[]> {
  const blanks = students.reduce((sum, { grades }) => sum + grades.filter(({ score }) => score === null).length, 0);
  const erases = (what: string): string[] =>
    blanks === 0
      ? []
      : [
          `The file has ${count(blanks, "empty cell")}, and an empty cell erases ${what}. ` +
            "Export one assignment and leave out students with no grade, or fill in your own file.",
        ];
  const points = assignments.length === 1 ? `out of ${assignments[0].maxScore}` : "out of each assignment's points";
  const bySystem: Record<string, string[]> = {
    canvas: [
      ...erases("the grade or the excusal that Canvas has there"),
      "A score replaces an excusal in Canvas. Filling in your own file keeps excusals.",
      `Scores are ${points}. Canvas does not scale them to an assignment that it has with other points.`,
    ],
    moodle: [
      ...erases("the grade that Moodle has there"),
      `Scores are ${points}. Moodle does not scale them, and refuses the whole file if one is over its item's maximum.`,
      "Moodle refuses the whole file if it does not know one of the email addresses. Its own file has only those it knows.",
    ],
  };
  const byColumn = await mapInTurns(assignments.entries(), ([index, assignment]) =>
    notesOnScores(
      format,
      assignment,
      students.map(({ grades }) => grades[index]),
    ),
  );
  return [...(bySystem[format] ?? []), ...byColumn.flat()];
}
