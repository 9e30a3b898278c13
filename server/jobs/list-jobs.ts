// Jobs as the queue's page and the metrics see them.
import { database } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import type { JobStatus } from "../storage/generated/enums.ts";
import { JOB_KINDS, type JobKind } from "./kinds.ts";

export interface Job {
  id: string;
  kind: JobKind;
  status: JobStatus;
  fault: string | null;
  createdAt: Date;
  finishedAt: Date | null;
  /** Each of these is null for a job that concerns none. */
  courseId: string | null;
  course: string | null;
  assignment: string | null;
  submissionId: string | null;
  /** Null in a trial. */
  person: string | null;
}

export interface QueueLine {
  kind: JobKind;
  waiting: number;
  running: number;
  /** Since the oldest waiting job was received. Null if none waits. */
  oldestWaitSeconds: number | null;
}

/** A failed grading needs no retry once a regrade has taken its place. */
const FAILED = Prisma.sql`job.status = 'error' AND NOT EXISTS (
  SELECT FROM "Result" r JOIN "Job" later USING (id)
  WHERE r."submissionId" = job."submissionId" AND later."createdAt" > job."createdAt")`;

const JOBS = Prisma.sql`"Job" job LEFT JOIN "Assignment" a ON a.id = job."assignmentId"`;
const COURSE_ID = Prisma.sql`coalesce(a."courseId", (SELECT "courseId" FROM "ScratchRun" WHERE id = job.id))`;

function inCourse(courseId: string | null): Prisma.Sql {
  return courseId ? Prisma.sql`${COURSE_ID} = ${courseId}::uuid` : Prisma.sql`true`;
}

function selectJobs(condition: Prisma.Sql, limit: number | null): Promise<Job[]> {
  return database().$queryRaw`
    SELECT job.id, job.kind, job.status::text, job.fault, job."createdAt", job."finishedAt", job."submissionId",
      c.id AS "courseId", c.title AS course, a.title AS assignment, coalesce(e.name, u.name) AS person
    FROM ${JOBS} LEFT JOIN "Course" c ON c.id = ${COURSE_ID} LEFT JOIN "User" u ON u.id = job."userId"
      LEFT JOIN "Enrollment" e ON e."courseId" = c.id AND e."userId" = u.id
    WHERE ${condition} ORDER BY job."finishedAt" DESC, job.id LIMIT ${limit}`;
}

export async function findJobs(ids: string[]): Promise<Job[]> {
  return ids.length === 0 ? [] : selectJobs(Prisma.sql`job.id = ANY(${ids}::uuid[])`, null);
}

/** The latest first. A null `courseId` stands for all courses. */
export function listFailedJobs(courseId: string | null, limit: number | null = null): Promise<Job[]> {
  return selectJobs(Prisma.sql`${FAILED} AND ${inCourse(courseId)}`, limit);
}

export async function countFailedJobs(courseId: string | null): Promise<number> {
  const [{ count }] = await database().$queryRaw<{ count: number }[]>`
    SELECT count(*)::int FROM ${JOBS} WHERE ${FAILED} AND ${inCourse(courseId)}`;
  return count;
}

/** A line for each kind. A null `courseId` stands for all courses. */
export async function countQueue(courseId: string | null): Promise<QueueLine[]> {
  const lines = await database().$queryRaw<QueueLine[]>`
    SELECT kind, count(*) FILTER (WHERE status = 'queued')::int AS waiting,
      count(*) FILTER (WHERE status = 'running')::int AS running,
      extract(epoch FROM now() - min(job."createdAt") FILTER (WHERE status = 'queued'))::int AS "oldestWaitSeconds"
    FROM ${JOBS} WHERE status IN ('queued', 'running') AND ${inCourse(courseId)}
    GROUP BY kind`;
  return JOB_KINDS.map(
    (kind) => lines.find((line) => line.kind === kind) ?? { kind, waiting: 0, running: 0, oldestWaitSeconds: null },
  );
}
