// A result or a run is `graded` once it has a score. Until then it has the status of its job.
import { Prisma } from "../storage/generated/client.ts";
import type { JobStatus } from "../storage/generated/enums.ts";

export type GradingStatus = "queued" | "running" | "graded" | "error";

/** For a query that calls the result or the run `r`, and its job `j`. */
export const GRADING_STATUS = Prisma.sql`CASE WHEN r.score IS NULL THEN j.status::text ELSE 'graded' END`;

export function gradingStatus({ score, job }: { score: number | null; job: { status: JobStatus } }): GradingStatus {
  if (score !== null) return "graded";
  // Prisma reads the job with a second query, and it may have finished since the first.
  return job.status === "done" ? "running" : job.status;
}
