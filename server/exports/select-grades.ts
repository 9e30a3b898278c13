import { z } from "zod";
import type { Member } from "../courses/members.ts";
import { Refusal } from "../refusal.ts";
import { totalPoints } from "../scores/scores.ts";
import { repeatable } from "../spreadsheets/options.ts";

export interface GradedAssignment {
  id: string;
  name: string;
  title: string;
  maxScore: number;
}

export interface GradedStudent extends Member {
  /** In the order of the assignments. */
  grades: { score: number | null; ungraded: number; outdated: boolean }[];
  total: number;
}

/** The part of the gradebook that exports use. */
export interface Grades {
  assignments: GradedAssignment[];
  students: GradedStudent[];
}

export const FILTERS = z.strictObject({ section: repeatable, assignment: repeatable });

export function findAssignment(assignments: GradedAssignment[], nameOrId: string): GradedAssignment {
  const found = assignments.find(({ id, name }) => nameOrId === id || nameOrId === name);
  if (!found) throw new Refusal("invalid", `There is no assignment "${nameOrId}" to export.`);
  return found;
}

/** A filter that names nothing is refused, as an empty export would look like a class without grades. */
export function selectGrades(all: Grades, { section: sections, assignment }: z.output<typeof FILTERS>): Grades {
  const unknown = sections.find((name) => !all.students.some(({ section }) => (section ?? "") === name));
  if (unknown !== undefined) throw new Refusal("invalid", `No student is in the section "${unknown}".`);
  const students = all.students.filter(({ section }) => sections.length === 0 || sections.includes(section ?? ""));
  if (assignment.length === 0) return { assignments: all.assignments, students };

  const wanted = new Set(assignment.map((name) => findAssignment(all.assignments, name)));
  return {
    assignments: all.assignments.filter((candidate) => wanted.has(candidate)),
    students: students.map((student) => {
      const grades = student.grades.filter((_, index) => wanted.has(all.assignments[index]));
      return { ...student, grades, total: totalPoints(grades.map(({ score }) => score ?? 0)) };
    }),
  };
}
