// A check of a program from the scratch page. It has the id of its job, and only its owner may read it.
import { z } from "zod";
import { checkSettingsSchema, languageOf, type CheckResult, type Exploration } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import type { ProgramTask } from "../grading/task.ts";
import type { Queued } from "../grading/views.ts";
import { parseInput } from "../input.ts";
import { createJobs } from "../jobs/create-jobs.ts";
import { finishJob } from "../jobs/leases.ts";
import { STRANDED } from "../jobs/live-workers.ts";
import { placeInQueue } from "../jobs/order.ts";
import { offerToQueue } from "../queue/job-queue.ts";
import { notFound, wrongField } from "../refusal.ts";
import { parseSource } from "../sources.ts";
import { database, transactionWithLock } from "../storage/database.ts";
import { Prisma, type Job, type ScratchRun } from "../storage/generated/client.ts";
import { checkedId, storableJson } from "../storage/storable.ts";
import type { ProgramOutcome } from "../storage/stored-json.ts";
import { PROGRAM_PROPERTIES } from "../suites/choices.ts";
import { exploreProgram, outcomeView, programView, type OutcomeView, type ProgramView } from "./checked-program.ts";

export type ScratchRunView = { id: string; receivedAt: string } & ProgramView &
  (Queued | { status: "running" } | OutcomeView);

type StoredRun = ScratchRun & Pick<Job, "status" | "createdAt"> & { stranded: boolean };

/** In states. It is fixed, so that no run holds a worker for much longer than a submission does. */
const BUDGET = 100_000;

const UNFINISHED = "The check could not be finished. The program may need too much time or memory: try a smaller one.";

const settingsSchema = z.object({
  property: z.enum(Object.keys(PROGRAM_PROPERTIES)).nullable().default(null),
  memory: checkSettingsSchema.shape.memory.unwrap().default("sc"),
});

/** Takes the place of the actor's earlier one in this course. Returns its id. */
export async function startScratchRun(actor: Actor, courseId: string, input: unknown): Promise<string> {
  await requireRole(actor, courseId, "member");
  const source = parseSource(input);
  const settings = parseInput(settingsSchema, input);
  if (settings.memory === "tso" && languageOf(source) === "java")
    throw wrongField("memory", "TSO is not Java's memory model. Use c11, or sc and a check of race-freedom.");
  const owner = { userId: actor.id, courseId };
  const job = await transactionWithLock(`run ${actor.id}`, async (transaction) => {
    await transaction.job.deleteMany({ where: { userId: actor.id, scratchRun: owner } });
    const [job] = await createJobs(transaction, [{ kind: "scratch", userId: actor.id }]);
    await transaction.scratchRun.createMany({ data: { id: job.id, ...owner, source, ...settings } });
    return job;
  });
  await offerToQueue([job]);
  return job.id;
}

/** `condition` calls the run `r`. It is one query, as the run could be deleted between two. */
async function findRun({ id: userId }: Actor, condition: Prisma.Sql): Promise<StoredRun | undefined> {
  const [run] = await database().$queryRaw<StoredRun[]>`
    SELECT r.*, j.status::text, j."createdAt", ${STRANDED} AS stranded
    FROM "ScratchRun" r JOIN "Job" j ON j.id = r.id WHERE r."userId" = ${userId}::uuid AND ${condition}`;
  return run;
}

async function requireScratchRun(actor: Actor, id: string): Promise<StoredRun> {
  const run = await findRun(actor, Prisma.sql`r.id = ${checkedId(id, "run")}::uuid`);
  if (!run) throw notFound("run");
  await requireRole(actor, run.courseId, "member", "run");
  return run;
}

export async function readScratchRun(actor: Actor, id: string): Promise<ScratchRunView> {
  return viewOf(await requireScratchRun(actor, id));
}

/** The caller checks access. */
export async function findScratchRun(actor: Actor, courseId: string): Promise<ScratchRunView | null> {
  const run = await findRun(actor, Prisma.sql`r."courseId" = ${courseId}::uuid`);
  return run ? viewOf(run) : null;
}

export async function exploreScratchRun(
  actor: Actor,
  id: string,
  input: unknown,
  signal?: AbortSignal,
): Promise<Exploration> {
  return exploreProgram(actor, await requireScratchRun(actor, id), input, signal);
}

async function viewOf(run: StoredRun): Promise<ScratchRunView> {
  const { id, status } = run;
  const received = { id, receivedAt: run.createdAt.toISOString(), ...programView(run) };
  if (status === "done") return { ...received, ...outcomeView(run.outcome) };
  if (status === "error") return { ...received, status, message: UNFINISHED };
  if (status === "running") return { ...received, status };
  if (run.stranded) return { ...received, status, place: null, waitsForJdk: true };
  return { ...received, status, place: await placeInQueue(id) };
}

/** Null if the run has been deleted. */
export async function loadScratchTask(id: string): Promise<ProgramTask | null> {
  const run = await database().scratchRun.findUnique({ where: { id } });
  if (!run) return null;
  const { property, memory } = settingsSchema.parse(run);
  return { source: run.source, settings: { property: property ?? undefined, memory, budget: BUDGET } };
}

export async function finishScratchRun(id: string, result: CheckResult): Promise<void> {
  const { verdict, message, diagnostics, trace } = result;
  const outcome = storableJson({ formatVersion: 1, verdict, message, diagnostics, trace } satisfies ProgramOutcome);
  await finishJob(
    id,
    async ({ scratchRun }) => void (await scratchRun.updateMany({ where: { id }, data: { outcome } })),
  );
}
