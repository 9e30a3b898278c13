// "Run visible tests": a run that belongs to one person. It is no submission, so no deadline or limit applies.
import { z } from "zod";
import type { Assignment, GradeReport } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { checkSource } from "../grading/check-source.ts";
import { runningView, studentReport, type RunView } from "../grading/views.ts";
import { parseInput } from "../input.ts";
import { placeInQueue, priorityFor } from "../jobs/priority.ts";
import { enqueueRuns, offerToQueue } from "../queue/job-queue.ts";
import { notFound, Refusal } from "../refusal.ts";
import { database, transactionWithLock } from "../storage/database.ts";
import type { Run } from "../storage/generated/client.ts";
import { checkedId, storableJson } from "../storage/storable.ts";

/** Takes the place of the actor's earlier run of this assignment. Returns its id. */
export async function startOwnRun(actor: Actor, assignmentId: string, input: unknown): Promise<string> {
  const { assignment } = await requireAssignment(actor, assignmentId, "member");
  const { source } = parseInput(z.object({ source: z.string() }), input);
  checkSource(source);
  const [latest] = assignment.suiteVersions;
  const version = latest && (await database().suiteVersion.findUniqueOrThrow({ where: { id: latest.id } }));
  const suite = version?.suite as Assignment["suite"] | undefined;
  const tests = suite?.tests.filter(({ visibility }) => visibility === "visible") ?? [];
  if (tests.length === 0) throw new Refusal("conflict", "This assignment has no visible tests.");

  const owner = { assignmentId, userId: actor.id };
  const content = { source, problem: storableJson(version.problem), suite: storableJson({ ...suite, tests }) };
  const run = await transactionWithLock(`run ${actor.id}`, async (transaction) => {
    await transaction.run.deleteMany({ where: owner });
    const priority = await priorityFor(transaction, actor.id, "run");
    return transaction.run.create({ data: { ...owner, ...content, priority }, select: { id: true, priority: true } });
  });
  await offerToQueue(enqueueRuns([run]));
  return run.id;
}

/** A run exists for its owner alone. It holds only visible tests. */
export async function requireRun(actor: Actor, id: string): Promise<Run> {
  const run = await database().run.findUnique({ where: { id: checkedId(id, "run"), userId: actor.id } });
  if (!run) throw notFound("run");
  await requireAssignment(actor, run.assignmentId, "member", "run");
  return run;
}

export async function readOwnRun(actor: Actor, id: string): Promise<RunView> {
  return viewOf(await requireRun(actor, id));
}

/** The caller checks access. */
export async function findOwnRun(actor: Actor, assignmentId: string): Promise<RunView | null> {
  const run = await database().run.findFirst({ where: { assignmentId, userId: actor.id } });
  return run && viewOf(run);
}

async function viewOf(run: Run): Promise<RunView> {
  const { id, assignmentId, source, status } = run;
  const received = { id, assignmentId, receivedAt: run.createdAt.toISOString(), source };
  if (status === "graded") {
    return { ...received, status, ...studentReport(run.report as unknown as GradeReport, "visible") };
  }
  if (status === "error") {
    return { ...received, status, message: "The grader could not finish this run. Try again." };
  }
  if (status === "queued") return { ...received, status, place: await placeInQueue(id) };
  return { ...received, ...runningView(run.progress, run.suite, "visible") };
}
