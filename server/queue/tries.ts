// A job's way from `queued` to `running`, and back or on to `error`. It may be delivered twice, so each change is conditional.
import type { TestResult } from "../../grader/suite/report.ts";
import type { Prisma } from "../storage/generated/client.ts";
import type { ResultStatus } from "../storage/generated/enums.ts";
import { storableJson, storableText } from "../storage/storable.ts";

export const MAX_TRIES = 3;

export const UNFINISHED: { status: { in: ResultStatus[] } } = { status: { in: ["queued", "running"] } };

/** The table of results, or that of runs. */
interface JobTable {
  updateMany(change: {
    where: Pick<Prisma.RunWhereInput, "status" | "tries"> &
      Pick<Prisma.ResultWhereInput, "status" | "tries"> & { id: string };
    data: Pick<Prisma.RunUpdateManyMutationInput, "status" | "tries" | "fault" | "finishedAt" | "progress">;
  }): Promise<{ count: number }>;
}

/** Marks the job as running, unless nothing is left to do. */
export async function claimTry(table: JobTable, id: string): Promise<boolean> {
  const { count } = await table.updateMany({
    where: { id, ...UNFINISHED, tries: { lt: MAX_TRIES } },
    data: { status: "running", tries: { increment: 1 }, progress: [] },
  });
  if (count === 0) await giveUpIfOutOfTries(table, id, "The worker stopped while grading.");
  return count > 0;
}

export async function noteProgress(table: JobTable, id: string, finished: TestResult[]): Promise<void> {
  await table.updateMany({ where: { id, status: "running" }, data: { progress: storableJson(finished) } });
}

/** A fault of ours: the job waits for another try, or ends as `error`. It never gets a score. */
export async function failTry(table: JobTable, id: string, description: string): Promise<void> {
  const fault = storableText(description);
  await giveUpIfOutOfTries(table, id, fault);
  await table.updateMany({ where: { id, status: "running" }, data: { status: "queued", fault } });
}

/** For a worker that is told to stop: the try does not count. */
export async function undoTry(table: JobTable, id: string): Promise<void> {
  await table.updateMany({ where: { id, status: "running" }, data: { status: "queued", tries: { decrement: 1 } } });
}

async function giveUpIfOutOfTries(table: JobTable, id: string, fault: string): Promise<void> {
  await table.updateMany({
    where: { id, ...UNFINISHED, tries: { gte: MAX_TRIES } },
    data: { status: "error", fault, finishedAt: new Date() },
  });
}
