// What each cell of the LMS should hold: the gradebook's grade once the student may see it, and else nothing.
import { isReleased } from "../access/assignments.ts";
import { loadStandings, type ListedAssignment, type StoredAttempt } from "../grades/load-standings.ts";
import { readAttempts } from "../grades/read-attempts.ts";
import type { Standing } from "../grades/standing.ts";
import { maxScoreInSight, maxScoreOf } from "../scores/scores.ts";
import { database, type Transaction } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { readMany } from "../storage/read-many.ts";
import { mapInTurns } from "../support/in-turns.ts";
import type { Hold } from "./holds.ts";
import type { Link } from "./link.ts";

export interface Cell {
  columnId: string;
  userId: string;
}

export interface Wanted extends Cell {
  subject: string | null;
  /** Null just when there is a score. */
  hold: Hold | null;
  score: number | null;
  maxScore: number | null;
  /** When the submission that counts was received, in milliseconds since 1970. */
  submittedAt?: number;
}

export interface WantedGrades {
  /** Of enrolled students. */
  cells: Wanted[];
  /** When the passing of time alone may next change one of them. */
  changesAt: number;
}

/** A deadline includes its minute. */
const MINUTE = 60_000;

/** All the course's cells, or one. They are read at one moment, as a grade that seemed in doubt would be withdrawn. */
export function readWanted(link: Link, only?: Cell): Promise<WantedGrades> {
  return database().$transaction((reader) => readAt(Date.now(), reader, link, only), {
    isolationLevel: "RepeatableRead",
    maxWait: 10_000,
    timeout: 50_000,
  });
}

async function readAt(now: number, reader: Transaction, link: Link, only?: Cell): Promise<WantedGrades> {
  const { id: contextId, courseId } = link;
  const columns = await reader.lmsColumn.findMany({
    where: { contextId, id: only?.columnId },
    select: { id: true, assignmentId: true, assignment: { select: { gradesReleased: true } } },
  });
  if (columns.length === 0) return { cells: [], changesAt: Infinity };
  const { includesHidden } = await reader.gradeReturn.findUniqueOrThrow({ where: { contextId } });
  const students = await readStudents(reader, link, only?.userId);
  const userIds = only && [only.userId];
  const someAreReleased = columns.some(({ assignment }) => assignment.gradesReleased);
  const source = { reader, attempts: someAreReleased ? await readAttempts(courseId, { userIds }, reader) : () => [] };
  const gradebook = await loadStandings(courseId, { userIds }, source);
  const shown = includesHidden ? null : await loadStandings(courseId, { userIds, asStudentAt: now }, source);
  const indexes = new Map(gradebook.assignments.map(({ id }, index) => [id, index]));

  let changesAt = Infinity;
  const watch = (time: number): void => void (changesAt = time > now ? Math.min(changesAt, time) : changesAt);
  for (const { releaseAt } of gradebook.assignments) if (releaseAt) watch(releaseAt.getTime());
  const rows = await mapInTurns(students, ({ userId, subject }) => {
    const [standings, ownStandings] = [gradebook.of(userId), shown?.of(userId)];
    for (const { terms } of standings) if (terms.closesAt) watch(terms.closesAt.getTime() + MINUTE);
    return columns.map(({ id: columnId, assignmentId }): Wanted => {
      const index = indexes.get(assignmentId)!;
      const [assignment, standing] = [gradebook.assignments[index], standings[index]];
      const hold = holdOn(assignment, standing, ownStandings?.[index], now) ?? (subject === null ? "not-joined" : null);
      if (hold) return { columnId, userId, subject, hold, score: null, maxScore: null };
      const [maxScore, submittedAt] = [maxScoreOf(assignment), standing.counted?.attempt.receivedAt];
      return { columnId, userId, subject, hold, score: standing.score, maxScore, submittedAt };
    });
  });
  return { cells: rows.flat(), changesAt };
}

/**
 * Even where every test is visible, a grade waits for release: until then an override is out of sight, and both sending
 * and withholding that one grade would show it. `shown` is the student's own view, unless hidden tests may be shown.
 */
function holdOn(
  assignment: ListedAssignment,
  standing: Standing<StoredAttempt>,
  shown: Standing | undefined,
  now: number,
): Hold | null {
  if (!isReleased(assignment, new Date(now))) return "not-shown";
  if (!assignment.gradesReleased) return "not-released";
  if (standing.terms.sight(now) !== "after-release") return "still-open";
  if (standing.score === null || maxScoreOf(assignment) === 0) return "no-grade";
  if (!shown) return null;
  const [suite] = assignment.suiteVersions;
  // An override waits too, as its maximum would tell the whole class the hidden points.
  // The scores may also differ by an older version's hidden tests, or by grace days that another assignment's have taken.
  const isKnown = maxScoreInSight(suite, "after-release") === suite.maxScore && shown.score === standing.score;
  return isKnown ? null : "hidden-tests";
}

function readStudents(
  reader: Transaction,
  { id, courseId }: Link,
  userId?: string,
): Promise<Pick<Wanted, "userId" | "subject">[]> {
  const select = Prisma.sql`
    SELECT e."userId", (SELECT subject FROM "LtiMember" WHERE "contextId" = ${id}::uuid AND "userId" = e."userId")
    FROM "Enrollment" e WHERE e."courseId" = ${courseId}::uuid AND e.role = 'student' AND e."droppedAt" IS NULL
      ${userId ? Prisma.sql`AND e."userId" = ${userId}::uuid` : Prisma.empty}`;
  return readMany(select, reader);
}
