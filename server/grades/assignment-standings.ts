// Other assignments reach a grade only through grace days, and only late work spends or needs those. So of their
// submissions, only those of students who are late both there and here are read.
import { database } from "../storage/database.ts";
import { loadStandings, type ListedAssignment, type StoredAttempt } from "./load-standings.ts";
import { readAttempts, readCells, type AttemptsOf, type Cell } from "./read-attempts.ts";
import type { Standing } from "./standing.ts";

export interface AssignmentStandings {
  assignment: ListedAssignment;
  /** As in the gradebook, but `graceAvailable` may be too high for a student who has no late work to spend it on. */
  of(userId: string): Standing<StoredAttempt>;
}

/** Everyone's standing in one assignment, or one person's. The caller checks access. */
export async function loadAssignmentStandings(
  { id, courseId }: Pick<ListedAssignment, "id" | "courseId">,
  userId?: string,
): Promise<AssignmentStandings> {
  const attempts = userId === undefined ? await readWhatBearsOn(id, courseId) : undefined;
  const { assignments, of } = await loadStandings(courseId, { userId }, { attempts });
  const column = assignments.findIndex((listed) => listed.id === id);
  return { assignment: assignments[column], of: (person) => of(person)[column] };
}

async function readWhatBearsOn(id: string, courseId: string): Promise<AttemptsOf> {
  const own = await readAttempts(courseId, { assignmentIds: [id] });
  // Found afterwards, so that it misses nobody whose late work has just come in.
  const earlier = await readCells(await findRivalCells(id));
  return (userId, assignmentId) => (assignmentId === id ? own : earlier)(userId, assignmentId);
}

/** The work that may have taken grace days from late work in this assignment. */
function findRivalCells(id: string): Promise<Cell[]> {
  return database().$queryRaw`
    SELECT late."userId", earlier.id AS "assignmentId"
    FROM "Assignment" a
    JOIN "Course" c ON c.id = a."courseId" AND c."graceDays" > 0
    CROSS JOIN LATERAL (
      SELECT DISTINCT "userId" FROM "Submission" WHERE "assignmentId" = a.id AND "receivedAt" > a."dueAt") late
    JOIN "Assignment" earlier ON earlier."courseId" = c.id AND earlier.id <> a.id AND earlier."dueAt" <= a."dueAt"
    CROSS JOIN LATERAL (
      SELECT FROM "Submission"
      WHERE "assignmentId" = earlier.id AND "userId" = late."userId" AND "receivedAt" > earlier."dueAt" LIMIT 1) rival
    WHERE a.id = ${id}::uuid`;
}
