import { z } from "zod";
import { toHundredths } from "../../grader/formats.ts";
import type { Member } from "../courses/members.ts";
import type { Grade } from "../grades/gradebook.ts";
import { Refusal } from "../refusal.ts";
import { scaleScore, toPoints, totalPoints } from "../scores/scores.ts";
import { repeatable } from "../spreadsheets/options.ts";
import { mapInTurns } from "../support/in-turns.ts";

export interface GradedAssignment {
  id: string;
  name: string;
  title: string;
  maxScore: number;
}

export interface GradedStudent extends Member {
  /** In the order of the assignments. */
  grades: Pick<Grade, "score" | "overridden" | "ungraded" | "outdated" | "marks">[];
  total: number;
  maxTotal: number;
}

/** The part of the gradebook that exports use. */
export interface Grades {
  assignments: GradedAssignment[];
  students: GradedStudent[];
  /** What a total is out of, for a student with no override in a hidden assignment. */
  maxTotal: number;
}

export const FILTERS = z.strictObject({ section: repeatable, assignment: repeatable });

export function findAssignment(assignments: GradedAssignment[], nameOrId: string): GradedAssignment {
  const found = assignments.find(({ id, name }) => nameOrId === id || nameOrId === name);
  if (!found) throw new Refusal("invalid", `There is no assignment "${nameOrId}" to export.`);
  return found;
}

/** Other systems tell columns apart by title. */
export function distinctTitles(assignments: GradedAssignment[]): string[] {
  return assignments.map(({ name, title }) =>
    assignments.some((other) => other.title === title && other.name !== name) ? `${title} - ${name}` : title,
  );
}

/** A filter that names nothing is refused, as an empty export would look like a class without grades. */
export async function selectGrades(
  all: Grades,
  { section: sections, assignment }: z.output<typeof FILTERS>,
): Promise<Grades> {
  const unknown = sections.find((name) => !all.students.some(({ section }) => (section ?? "") === name));
  if (unknown !== undefined) throw new Refusal("invalid", `No student is in the section "${unknown}".`);
  const students = all.students.filter(({ section }) => sections.length === 0 || sections.includes(section ?? ""));
  if (assignment.length === 0) return { assignments: all.assignments, students, maxTotal: all.maxTotal };

  const wanted = new Set(assignment.map((name) => findAssignment(all.assignments, name)));
  const assignments = all.assignments.filter((candidate) => wanted.has(candidate));
  const maxTotal = totalPoints(assignments.map(({ maxScore }) => maxScore));
  return {
    assignments,
    maxTotal,
    students: await mapInTurns(students, (student) => {
      const grades = student.grades.filter((_, index) => wanted.has(all.assignments[index]));
      return { ...student, grades, total: totalPoints(grades.map(({ score }) => score ?? 0)), maxTotal };
    }),
  };
}

export function scalePoints(score: number, from: number, to: number): number {
  return toPoints(scaleScore(toHundredths(score), toHundredths(from), toHundredths(to)));
}

/** For a column that the other system has already, with its own points. */
export function scaleGrades({ assignments, students }: Grades, outOf: number): Grades {
  const [assignment, another] = assignments;
  if (!assignment || another) throw new Refusal("invalid", "Choose one assignment to scale.", "outOf");
  if (assignment.maxScore === 0) {
    throw new Refusal("invalid", `"${assignment.title}" is worth no points, so it cannot be scaled.`, "outOf");
  }
  return {
    assignments: [{ ...assignment, maxScore: outOf }],
    maxTotal: outOf,
    students: students.map(({ grades: [grade], ...student }) => {
      const score = grade.score === null ? null : scalePoints(grade.score, assignment.maxScore, outOf);
      return { ...student, grades: [{ ...grade, score }], total: score ?? 0, maxTotal: outOf };
    }),
  };
}

/** Leaves out what would be only empty cells: first the assignments, then the students. */
export async function gradedOnly({ assignments, students, maxTotal }: Grades): Promise<Grades> {
  const isGraded = assignments.map((_, index) => students.some(({ grades }) => grades[index].score !== null));
  if (!isGraded.includes(true)) throw new Refusal("invalid", "None of these students has a grade to export yet.");
  return {
    assignments: assignments.filter((_, index) => isGraded[index]),
    maxTotal,
    students: await mapInTurns(
      students.filter(({ grades }) => grades.some(({ score }) => score !== null)),
      (student) => ({ ...student, grades: student.grades.filter((_, index) => isGraded[index]) }),
    ),
  };
}
