import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireAdministrator } from "../access/administrators.ts";
import { requireRole } from "../access/roles.ts";
import { audited, type Change } from "../audit/audited.ts";
import { parseInput } from "../input.ts";
import { findJobs, listFailedJobs, type Job } from "../jobs/list-jobs.ts";
import { offerToQueue } from "../queue/job-queue.ts";
import { notFound } from "../refusal.ts";
import { checkedId } from "../storage/storable.ts";

/** Strict, so that a misspelt field does not retry everything. */
const retryInput = z.strictObject({ jobId: z.string().optional() });

export interface Retried {
  retried: number;
}

/** One failed job of the course, or without `jobId` all of them. One that is no longer failed is left alone. */
export async function retryCourseJobs(actor: Actor, courseId: string, input: unknown): Promise<Retried> {
  await requireRole(actor, courseId, "staff");
  return retry(actor, courseId, await chooseJobs(courseId, input));
}

export async function retrySiteJobs(actor: Actor, input: unknown): Promise<Retried> {
  await requireAdministrator(actor);
  return retry(actor, null, await chooseJobs(null, input));
}

async function chooseJobs(courseId: string | null, input: unknown): Promise<Job[]> {
  const { jobId } = parseInput(retryInput, input);
  if (jobId === undefined) return listFailedJobs(courseId);
  const [job] = await findJobs([checkedId(jobId, "job")]);
  if (!job || (courseId && job.courseId !== courseId)) throw notFound("job");
  return [job];
}

async function retry(actor: Actor, courseId: string | null, chosen: Job[]): Promise<Retried> {
  const retried = await audited(actor, courseId, async (transaction, record) => {
    // Of two clicks at once, the second waits here and then finds no `error` left.
    await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('retry of failed jobs'))`;
    const where = { id: { in: chosen.map(({ id }) => id) }, status: "error" } as const;
    const data = { status: "queued", tries: 0, finishedAt: null } as const;
    const queued = await transaction.job.updateManyAndReturn({ where, data, select: { id: true } });
    const ids = new Set(queued.map(({ id }) => id));
    const jobs = chosen.filter(({ id }) => ids.has(id));
    if (jobs.length > 0) record(describeRetry(jobs, courseId !== null));
    if (courseId === null) {
      // A retry may change a grade, so it also goes in the audit log of each course.
      const entries = [...new Set(jobs.flatMap((job) => job.courseId ?? []))].map((id) => ({
        courseId: id,
        actorId: actor.id,
        ...describeRetry(
          jobs.filter((job) => job.courseId === id),
          true,
        ),
      }));
      await transaction.auditEntry.createMany({ data: entries });
    }
    return queued;
  });
  await offerToQueue(retried);
  return { retried: retried.length };
}

function describeRetry(jobs: Job[], withNames: boolean): Change {
  const [{ kind, person, assignment }] = jobs;
  const what = `${kind === "scratch" ? "scratch run" : kind}${person ? ` of ${person}` : ""}`;
  const one = withNames ? `a failed ${what}${assignment ? ` for ${assignment}` : ""}` : "1 failed job";
  return {
    action: "job.retry",
    summary: `Retried ${jobs.length === 1 ? one : `${jobs.length} failed jobs`}.`,
    details: { jobIds: jobs.map(({ id }) => id) },
  };
}
