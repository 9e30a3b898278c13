// A trial of mutants is a chain of jobs, one for each step. So each step has the caps of a grading, the trial holds at
// most one worker, and other work can go ahead of it between any two steps.
import { isTrialOver, type MutantFindings, type MutantTask } from "../../grader/formats.ts";
import { createJobs, type QueuedJob } from "../jobs/create-jobs.ts";
import { finishJob } from "../jobs/leases.ts";
import { DEFERRAL } from "../jobs/shares.ts";
import { offerToQueue } from "../queue/job-queue.ts";
import { database, type Transaction } from "../storage/database.ts";
import { keepAssignment } from "../storage/row-locks.ts";
import { storableJson } from "../storage/storable.ts";
import { readStoredContent, readStoredFindings, readStoredSolutions } from "../storage/stored-json.ts";

export interface MutantStep {
  assignmentId: string;
  task: MutantTask;
}

export async function createStep(transaction: Transaction, assignmentId: string): Promise<QueuedJob> {
  const [job] = await createJobs(transaction, [{ kind: "mutant", deferral: DEFERRAL.trialOfMutants, assignmentId }]);
  return job;
}

/** Null if the trial has been replaced or discarded. */
export async function loadStep(jobId: string): Promise<MutantStep | null> {
  const trial = await database().mutantTrial.findUnique({ where: { jobId } });
  if (!trial) return null;
  const task = {
    assignment: readStoredContent(trial),
    references: readStoredSolutions(trial.solutions),
    findings: readStoredFindings(trial.findings),
  };
  return { assignmentId: trial.assignmentId, task };
}

/** Saves what the step found, and queues the next. */
export async function finishStep(
  jobId: string,
  { assignmentId, task }: MutantStep,
  findings: MutantFindings,
): Promise<void> {
  const next: QueuedJob[] = [];
  async function save(transaction: Transaction): Promise<void> {
    if (!isTrialOver({ ...task, findings })) next.push(await createStep(transaction, assignmentId));
    const data = { findings: storableJson(findings), jobId: next[0]?.id };
    await transaction.mutantTrial.updateMany({ where: { jobId }, data });
  }
  // The next job refers to the assignment, and a deletion locks that before it locks this job.
  await finishJob(jobId, save, (transaction) => keepAssignment(transaction, assignmentId));
  await offerToQueue(next);
}

/** For a job that was queued just as its trial was withdrawn. */
export async function dropStep(jobId: string): Promise<void> {
  await database().job.deleteMany({ where: { id: jobId } });
}
