// Other assignments reach a grade only through grace days, and only late work spends or needs those. So of their
// submissions, only those of students who are late both there and here are read.
import { OWNED_SUBMISSIONS } from "../access/credits.ts";
import { Prisma } from "../storage/generated/client.ts";
import { readMany } from "../storage/read-many.ts";
import { inCourseLine } from "./course-line.ts";
import { loadStandings, type ListedAssignment, type StoredAttempt } from "./load-standings.ts";
import { readCells, type AttemptsOf, type Cell } from "./read-attempts.ts";
import type { Standing } from "./standing.ts";

type Named = Pick<ListedAssignment, "id" | "courseId">;

export interface AssignmentStandings<Known = Standing<StoredAttempt>> {
  assignment: ListedAssignment;
  /** As in the gradebook, but `graceAvailable` may be too high for a student who has no late work to spend it on. */
  of(userId: string): Known;
}

/** What decides a student's grade besides their submissions to the assignment. */
export type Conditions = Pick<Standing, "terms" | "override" | "graceAvailable">;

/** Everyone's standing in one assignment, or one person's. The caller checks access. */
export function loadAssignmentStandings(assignment: Named, userId?: string): Promise<AssignmentStandings> {
  if (userId !== undefined) return readStandings(assignment, userId);
  return inCourseLine("one assignment's grades", assignment.courseId, () => readStandings(assignment));
}

async function readStandings(assignment: Named, userId?: string): Promise<AssignmentStandings> {
  const cells = await readMany<Cell>(Prisma.sql`
    SELECT DISTINCT "userId", "assignmentId" FROM ${OWNED_SUBMISSIONS} owned WHERE ${workOn(assignment, userId)}`);
  return standingsWith(await readCells(cells), assignment, userId);
}

/** The same for a caller that reads the assignment's submissions itself. */
export function loadConditions(assignment: Named, userId?: string): Promise<AssignmentStandings<Conditions>> {
  return standingsWith(() => [], assignment, userId);
}

/** Takes `own` as read already, so that the search for rivals misses nobody whose late work has just come in. */
async function standingsWith(own: AttemptsOf, assignment: Named, userId?: string): Promise<AssignmentStandings> {
  const { id, courseId } = assignment;
  const rivals = await findRivalCells(assignment, userId);
  const earlier = await readCells(rivals);
  const attempts: AttemptsOf = (person, assignmentId) => (assignmentId === id ? own : earlier)(person, assignmentId);
  const { assignments, of } = await loadStandings(courseId, { userId, marksIn: id }, { attempts });
  const column = assignments.findIndex((listed) => listed.id === id);
  const withRivals = new Set(rivals.map((cell) => cell.userId));
  return {
    assignment: assignments[column],
    of: (person) => (withRivals.has(person) ? of(person)[column] : of(person, [column])[0]),
  };
}

function workOn({ id }: Named, userId?: string): Prisma.Sql {
  return Prisma.sql`"assignmentId" = ${id}::uuid ${userId ? Prisma.sql`AND "userId" = ${userId}::uuid` : Prisma.empty}`;
}

/** The work that may have taken grace days from late work in this assignment. */
function findRivalCells(assignment: Named, userId?: string): Promise<Cell[]> {
  return readMany(Prisma.sql`
    SELECT late."userId", earlier.id AS "assignmentId"
    FROM "Assignment" a
    JOIN "Course" c ON c.id = a."courseId" AND c."graceDays" > 0
    CROSS JOIN LATERAL (
      SELECT DISTINCT "userId" FROM ${OWNED_SUBMISSIONS} owned WHERE ${workOn(assignment, userId)} AND "receivedAt" > a."dueAt") late
    JOIN "Assignment" earlier ON earlier."courseId" = c.id AND earlier.id <> a.id AND earlier."dueAt" <= a."dueAt"
    CROSS JOIN LATERAL (
      SELECT FROM ${OWNED_SUBMISSIONS} owned
      WHERE "assignmentId" = earlier.id AND "userId" = late."userId" AND "receivedAt" > earlier."dueAt" LIMIT 1) rival
    WHERE a.id = ${assignment.id}::uuid`);
}
