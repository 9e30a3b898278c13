// "Run visible tests": a run that belongs to one person. It is no submission, so no deadline or limit applies.
import { languageOf, visiblePartOf } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { requireLanguage } from "../grading/require-language.ts";
import { gradedCode, gradedView, runningView, type RunView } from "../grading/views.ts";
import { createJobs } from "../jobs/create-jobs.ts";
import { placeInQueue } from "../jobs/order.ts";
import { offerToQueue } from "../queue/job-queue.ts";
import { notFound, Refusal } from "../refusal.ts";
import { parseSource } from "../sources.ts";
import { database, transactionWithLock } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { checkedId, storableJson } from "../storage/storable.ts";
import { readStoredContent } from "../storage/stored-json.ts";
import { deleteRuns, findRun, type StoredRun } from "./runs.ts";

/** Takes the place of the actor's earlier run of this assignment. Returns its id. */
export async function startOwnRun(actor: Actor, assignmentId: string, input: unknown): Promise<string> {
  const { assignment } = await requireAssignment(actor, assignmentId, "member");
  const source = parseSource(input);
  requireLanguage(assignment, languageOf(source));
  const [latest] = assignment.suiteVersions;
  const noTests = (): Refusal => new Refusal("conflict", "This assignment has no visible tests.");
  if (!latest) throw noTests();
  const version = await database().suiteVersion.findUniqueOrThrow({ where: { id: latest.id } });
  const { problem, suite } = readStoredContent(version);
  const visible = visiblePartOf(suite);
  if (visible.tests.length === 0) throw noTests();

  const owner = { assignmentId, userId: actor.id };
  const content = { source, problem: storableJson(problem), suite: storableJson(visible) };
  const job = await transactionWithLock(`run ${actor.id}`, async (transaction) => {
    await deleteRuns(transaction, owner);
    const [job] = await createJobs(transaction, [{ kind: "run", ...owner }]);
    await transaction.run.createMany({ data: { id: job.id, ...owner, ...content } });
    return job;
  });
  await offerToQueue([job]);
  return job.id;
}

/** Only its owner may read a run. It holds only visible tests. */
export async function requireRun(actor: Actor, id: string): Promise<StoredRun> {
  const run = await findRun(Prisma.sql`r.id = ${checkedId(id, "run")}::uuid AND r."userId" = ${actor.id}::uuid`);
  if (!run) throw notFound("run");
  await requireAssignment(actor, run.assignmentId, "member", "run");
  return run;
}

export async function readOwnRun(actor: Actor, id: string): Promise<RunView> {
  return viewOf(await requireRun(actor, id));
}

/** The caller checks access. */
export async function findOwnRun(actor: Actor, assignmentId: string): Promise<RunView | null> {
  const run = await findRun(Prisma.sql`r."assignmentId" = ${assignmentId}::uuid AND r."userId" = ${actor.id}::uuid`);
  return run ? viewOf(run) : null;
}

async function viewOf(run: StoredRun): Promise<RunView> {
  const { id, assignmentId, status } = run;
  const received = { id, assignmentId, receivedAt: run.createdAt.toISOString(), ...gradedCode(run) };
  if (status === "graded") return { ...received, ...gradedView(run.report, run, "student", "visible") };
  if (status === "error") {
    return { ...received, status, message: "The grader could not finish this run. Try again." };
  }
  if (status === "queued" && run.stranded) return { ...received, status, place: null, waitsForJdk: true };
  if (status === "queued") return { ...received, status, place: await placeInQueue(id) };
  return { ...received, ...runningView(run.progress, run, "visible") };
}
