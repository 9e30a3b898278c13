import { sectionsOf } from "../courses/find-people.ts";
import type { Member } from "../courses/members.ts";
import { database } from "../storage/database.ts";
import { mapInTurns } from "../support/in-turns.ts";
import { loadAssignmentStandings } from "./assignment-standings.ts";
import { gradeStudents } from "./gradebook.ts";

/** `students` come by name, and equal ones stay so. A missing grade sorts below a zero. The caller checks access. */
export async function sortStudents(courseId: string, students: Member[], sort: string): Promise<Member[]> {
  if (sort === "" || sort === "name") return students;
  if (sort === "-name") return students.toReversed();
  const [sign, column] = sort.startsWith("-") ? [-1, sort.slice(1)] : [1, sort];
  const values = await valuesIn(column, courseId, students);
  return [...students.keys()]
    .sort((a, b) => sign * ((values[a] ?? -1) - (values[b] ?? -1)))
    .map((index) => students[index]);
}

/** In the order of `students`. A column that the course does not have is empty. */
async function valuesIn(column: string, courseId: string, students: Member[]): Promise<(number | null)[]> {
  if (column === "section") {
    const ranks = new Map(sectionsOf(students).map((section, rank) => [section, rank]));
    return students.map(({ section }) => ranks.get(section ?? "") ?? null);
  }
  if (column === "total" || column === "percent") {
    const graded = await gradeStudents(courseId, students);
    return graded.students.map((student) => student[column]);
  }
  const assignments = await database().assignment.findMany({ where: { courseId }, select: { id: true } });
  if (!assignments.some(({ id }) => id === column)) return [];
  const { of } = await loadAssignmentStandings({ id: column, courseId });
  return mapInTurns(students, ({ id }) => of(id).score);
}
