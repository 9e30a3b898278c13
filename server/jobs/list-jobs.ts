// Results and runs, seen as one list of jobs.
import { database } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import type { ResultStatus } from "../storage/generated/enums.ts";

export const JOB_KINDS = ["submission", "run", "trial", "regrade"] as const;

export type JobKind = (typeof JOB_KINDS)[number];

export interface Job {
  id: string;
  kind: JobKind;
  status: ResultStatus;
  fault: string | null;
  createdAt: Date;
  finishedAt: Date | null;
  courseId: string;
  course: string;
  assignment: string;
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

const JOBS = Prisma.sql`(
  SELECT r.id, CASE WHEN r."regradeId" IS NULL THEN 'submission' ELSE 'regrade' END AS kind, r.status, r.fault,
    r."createdAt", r."finishedAt", s."assignmentId", s."userId", r."submissionId"
  FROM "Result" r LEFT JOIN "Submission" s ON s.id = r."submissionId"
  UNION ALL
  SELECT id, CASE WHEN "userId" IS NULL THEN 'trial' ELSE 'run' END, status, fault,
    "createdAt", "finishedAt", "assignmentId", "userId", NULL
  FROM "Run"
) job`;

/** A failure needs no retry once a regrade has taken its place. */
const FAILED = Prisma.sql`job.status = 'error' AND NOT EXISTS (
  SELECT FROM "Result" later WHERE later."submissionId" = job."submissionId" AND later."createdAt" > job."createdAt")`;

const WITH_ASSIGNMENT = Prisma.sql`${JOBS} JOIN "Assignment" a ON a.id = job."assignmentId"`;

function inCourse(courseId: string | null): Prisma.Sql {
  return courseId ? Prisma.sql`a."courseId" = ${courseId}::uuid` : Prisma.sql`true`;
}

function selectJobs(condition: Prisma.Sql, limit: number | null): Promise<Job[]> {
  return database().$queryRaw`
    SELECT job.id, job.kind, job.status::text, job.fault, job."createdAt", job."finishedAt", job."submissionId",
      a."courseId", c.title AS course, a.title AS assignment, coalesce(e.name, u.name) AS person
    FROM ${WITH_ASSIGNMENT} JOIN "Course" c ON c.id = a."courseId" LEFT JOIN "User" u ON u.id = job."userId"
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
    SELECT count(*)::int FROM ${WITH_ASSIGNMENT} WHERE ${FAILED} AND ${inCourse(courseId)}`;
  return count;
}

/** A line for each kind. A null `courseId` stands for all courses. */
export async function countQueue(courseId: string | null): Promise<QueueLine[]> {
  const lines = await database().$queryRaw<QueueLine[]>`
    SELECT kind, count(*) FILTER (WHERE status = 'queued')::int AS waiting,
      count(*) FILTER (WHERE status = 'running')::int AS running,
      extract(epoch FROM now() - min(job."createdAt") FILTER (WHERE status = 'queued'))::int AS "oldestWaitSeconds"
    FROM ${courseId ? WITH_ASSIGNMENT : JOBS} WHERE status IN ('queued', 'running') AND ${inCourse(courseId)}
    GROUP BY kind`;
  return JOB_KINDS.map(
    (kind) => lines.find((line) => line.kind === kind) ?? { kind, waiting: 0, running: 0, oldestWaitSeconds: null },
  );
}
