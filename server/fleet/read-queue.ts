import { INSTALL_A_JDK } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAdministrator } from "../access/administrators.ts";
import { requireRole } from "../access/roles.ts";
import { checkHealth } from "../health.ts";
import type { JobKind } from "../jobs/kinds.ts";
import { countFailedJobs, countQueue, findJobs, listFailedJobs, type Job, type QueueLine } from "../jobs/list-jobs.ts";
import { countStrandedJobs } from "../jobs/live-workers.ts";
import { listWorkers } from "./registry.ts";

const MAX_LISTED_FAILURES = 50;
const MAX_CAUSE_FOR_ADMINISTRATORS = 200;

/** What the reader may not know of a job is null. */
export interface JobView {
  kind: JobKind;
  course: string | null;
  assignment: string | null;
  person: string | null;
  submissionId: string | null;
}

export interface FailedJob extends JobView {
  id: string;
  cause: string;
  failedAt: string;
}

export interface WorkerView {
  id: string;
  host: string;
  pid: number;
  machine: string;
  alive: boolean;
  startedAt: string;
  seenAt: string;
  isolation: "bubblewrap" | "process";
  /** Why it is not bubblewrap. */
  isolationReason: string | null;
  /** The version of its JDK. Null if it has none, and leaves Java to other workers. */
  jdk: string | null;
  job: JobView | null;
}

export interface QueueView {
  at: string;
  /** Whether the site can reach what delivers jobs to the workers. */
  reachable: boolean;
  /** Of all courses. */
  queue: QueueLine[];
  /** The course's share. Null for an administrator. */
  courseQueue: QueueLine[] | null;
  workers: WorkerView[];
  /** Null unless workers are running, and none has a JDK. `waiting` counts the jobs of all courses that need one. */
  missingJdk: { waiting: number; advice: string } | null;
  failedCount: number;
  /** The latest of them. */
  failed: FailedJob[];
}

export async function readCourseQueue(actor: Actor, courseId: string): Promise<QueueView> {
  await requireRole(actor, courseId, "staff");
  return readQueue(courseId);
}

/** An administrator has no role in any course, so this names no student and no work. */
export async function readSiteQueue(actor: Actor): Promise<QueueView> {
  await requireAdministrator(actor);
  return readQueue(null);
}

async function readQueue(courseId: string | null): Promise<QueueView> {
  const at = new Date().toISOString();
  const [health, queue, courseQueue, workers, failedCount, failed] = await Promise.all([
    checkHealth(),
    countQueue(null),
    courseId ? countQueue(courseId) : null,
    readWorkers(courseId),
    countFailedJobs(courseId),
    listFailedJobs(courseId, MAX_LISTED_FAILURES),
  ]);
  const failures = failed.map((job) => viewFailure(job, courseId));
  const living = workers.filter(({ alive }) => alive);
  const lacksJdk = living.length > 0 && living.every(({ jdk }) => jdk === null);
  const missingJdk = lacksJdk ? { waiting: await countStrandedJobs(), advice: INSTALL_A_JDK } : null;
  return { at, reachable: health.queue, queue, courseQueue, workers, missingJdk, failedCount, failed: failures };
}

async function readWorkers(courseId: string | null): Promise<WorkerView[]> {
  const workers = await listWorkers();
  const jobs = await findJobs(workers.flatMap(({ jobId }) => jobId ?? []));
  return workers.map(({ id, host, pid, machine, alive, startedAt, seenAt, noSandbox, jdk, jobId }) => {
    const job = alive && jobs.find((candidate) => candidate.id === jobId);
    return {
      id,
      host,
      pid,
      machine,
      alive,
      startedAt: startedAt.toISOString(),
      seenAt: seenAt.toISOString(),
      isolation: noSandbox === null ? "bubblewrap" : "process",
      isolationReason: noSandbox,
      jdk,
      job: job ? viewJob(job, courseId) : null,
    };
  });
}

function viewJob(job: Job, courseId: string | null): JobView {
  const { kind, course, assignment, person, submissionId } = job;
  if (courseId && job.courseId === courseId) return { kind, course, assignment, person, submissionId };
  return { kind, course: courseId ? null : course, assignment: null, person: null, submissionId: null };
}

function viewFailure(job: Job, courseId: string | null): FailedJob {
  const fault = job.fault ?? "No cause was recorded.";
  // Further lines are a stack or a process's output, which may quote the source.
  const cause = courseId ? fault : fault.split("\n")[0].slice(0, MAX_CAUSE_FOR_ADMINISTRATORS);
  return { id: job.id, ...viewJob(job, courseId), cause, failedAt: (job.finishedAt ?? job.createdAt).toISOString() };
}
