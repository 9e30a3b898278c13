import type { Language } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { isReleased, LATEST_SUITE } from "../access/assignments.ts";
import { readCourse } from "../courses/read-course.ts";
import { maxScoreOf, toPoints } from "../scores/scores.ts";
import { database } from "../storage/database.ts";
import { isKnownToBeSame } from "../suites/content.ts";
import { isPast } from "../terms/calendar.ts";
import { Terms } from "../terms/terms.ts";

export type AssignmentState = "unpublished" | "unlisted" | "scheduled" | "open" | "late" | "closed";

export interface StaffAssignment {
  id: string;
  name: string;
  title: string;
  topic: string | null;
  /** Those that the latest version takes. */
  languages: Language[];
  /** For a student with no extension. */
  state: AssignmentState;
  version: number | null;
  maxScore: number | null;
  /** Whether the draft differs from that version. */
  draftChanged: boolean;
  releaseAt: string | null;
  dueAt: string | null;
  submissions: number;
}

/** All of a course's assignments, in its order. */
export async function listStaffAssignments(
  actor: Actor,
  courseId: string,
): Promise<{ timeZone: string; assignments: StaffAssignment[] }> {
  const { timeZone } = await readCourse(actor, courseId, "staff");
  const rows = await database().assignment.findMany({
    where: { courseId },
    orderBy: [{ position: "asc" }, { id: "asc" }],
    omit: { statement: true, starter: true, javaStatement: true, javaStarter: true },
    include: {
      suiteVersions: { ...LATEST_SUITE, select: { ...LATEST_SUITE.select, problem: true, suite: true } },
      draft: { select: { problem: true, suite: true } },
    },
  });
  const counts = await countSubmissions(courseId);
  const now = Date.now();
  function stateOf(row: (typeof rows)[number]): AssignmentState {
    if (row.suiteVersions.length === 0) return "unpublished";
    if (!isReleased(row)) return row.listed ? "scheduled" : "unlisted";
    if (new Terms(row, timeZone).isClosed(now)) return "closed";
    return row.dueAt && isPast(row.dueAt, now) ? "late" : "open";
  }
  const assignments = rows.map((row) => {
    const latest = row.suiteVersions.at(0);
    return {
      id: row.id,
      name: row.name,
      title: row.title,
      topic: row.topic,
      languages: (latest?.languages ?? []) as Language[],
      state: stateOf(row),
      version: latest?.version ?? null,
      maxScore: latest ? toPoints(maxScoreOf(row)) : null,
      draftChanged: row.draft !== null && !(latest && isKnownToBeSame(row.draft, latest)),
      releaseAt: row.releaseAt?.toISOString() ?? null,
      dueAt: row.dueAt?.toISOString() ?? null,
      submissions: counts.get(row.id) ?? 0,
    };
  });
  return { timeZone, assignments };
}

/** By assignment. Prisma's `_count` would count for every assignment on the site. */
async function countSubmissions(courseId: string): Promise<Map<string, number>> {
  const rows = await database().$queryRaw<{ id: string; submissions: number }[]>`
    SELECT id, (SELECT count(*)::int FROM "Submission" WHERE "assignmentId" = a.id) AS submissions
    FROM "Assignment" a WHERE "courseId" = ${courseId}::uuid`;
  return new Map(rows.map(({ id, submissions }) => [id, submissions]));
}
