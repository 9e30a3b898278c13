import pg from "pg";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { deleteAssignment } from "../../server/assignments/delete-assignment.ts";
import { CapExceeded } from "../../server/confinement/confined-process.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { submit } from "../../server/submissions/submit.ts";
import { addSolution } from "../../server/suites/solutions.ts";
import { finishStep, loadStep } from "../../server/trials/mutant-steps.ts";
import { discardMutantTrial, readMutantTrial, startMutantTrial } from "../../server/trials/mutant-trial.ts";
import { startWorker } from "../../worker/start-worker.ts";
import { tryJob } from "../../worker/try-job.ts";
import { createCourse, enrol, query, startPostgres, useDatabase } from "../support/database.ts";
import { CAS_COUNTER, weakCounter } from "../support/weak-suite.ts";

let url: string;

beforeAll(async () => {
  useDatabase((url = await startPostgres()));
  await migrate();
});

async function startOnWeakSuite() {
  const { courseId, assignmentId: id } = await createCourse(weakCounter());
  const ta = await enrol(courseId, "ta");
  await expect(startMutantTrial(ta, id, { revision: 0 })).rejects.toThrow("no reference solution");
  await addSolution(ta, id, { kind: "reference", name: "cas", source: CAS_COUNTER });
  await startMutantTrial(ta, id, { revision: 0 });
  const jobId = async () => (await database().mutantTrial.findUniqueOrThrow({ where: { assignmentId: id } })).jobId;
  return { id, ta, jobId, trial: async () => (await readMutantTrial(ta, id))! };
}

test("a worker grades a later submission first, and then finds the escapes", async () => {
  const { id, ta, trial } = await startOnWeakSuite();
  await submit(ta, id, CAS_COUNTER);
  onTestFinished((await startWorker()).stop);
  await expect.poll(async () => (await trial()).status).toBe("done");
  const { escapes, tried, total, warnings } = await trial();
  expect([tried, warnings]).toEqual([total, []]);
  expect(escapes).toMatchObject([
    { reference: "cas.ts", line: 7, test: { name: "Test 1, deeper", property: "safety" } },
    { description: "the loop gives up after 50 turns" },
  ]);
  const first = await database().job.findFirst({ where: { assignmentId: id }, orderBy: { finishedAt: "asc" } });
  expect(first?.kind).toBe("submission");
});

test("a step that passes a cap is left out, and one that ends after the trial is discarded saves nothing", async () => {
  const { id, ta, jobId, trial } = await startOnWeakSuite();
  const first = await jobId();
  const step = (await loadStep(first))!;
  const graded = { ...step.task.findings, references: [{ file: "cas.ts", flaw: null, mutants: 3, tried: 0 }] };
  await finishStep(first, step, graded);

  const tooSlow = { ask: () => Promise.reject(new CapExceeded("time", "took more than 1 s")), close: () => undefined };
  await tryJob(await jobId(), tooSlow, new AbortController().signal);
  expect(await trial()).toMatchObject({
    status: "running",
    tried: 1,
    summary: expect.stringContaining("1 too costly"),
    warnings: ["1 mutant could not be judged within the caps on time and memory, and may escape."],
  });

  const last = await jobId();
  await discardMutantTrial(ta, id);
  await finishStep(last, step, graded);
  expect([await trial(), await database().job.count({ where: { assignmentId: id } })]).toEqual([null, 0]);
});

test("a trial says when the references are no longer those that it mutated", async () => {
  const { id, ta, trial } = await startOnWeakSuite();
  await addSolution(ta, id, { kind: "wrong", name: "empty", source: "// nothing" });
  expect((await trial()).warnings).toEqual([]);
  await addSolution(ta, id, { kind: "reference", name: "second", source: CAS_COUNTER });
  expect((await trial()).warnings).toEqual([
    "The trial is out of date. It began before a change to the reference solutions.",
  ]);
});

test("a step that ends while its assignment is being deleted does not deadlock with that", async () => {
  const { id, ta, jobId } = await startOnWeakSuite();
  const job = await jobId();
  const step = (await loadStep(job))!;
  const waiting = async () => (await query(url, "SELECT FROM pg_locks WHERE NOT granted")).length;
  // Holds up the deletion after it has locked the assignment, and before it reaches the job.
  const blocker = new pg.Client(url);
  await blocker.connect();
  onTestFinished(() => blocker.end());
  await blocker.query('BEGIN; LOCK TABLE "Extension" IN EXCLUSIVE MODE');
  const deleted = deleteAssignment(ta, id);
  await expect.poll(waiting).toBe(1);
  const finished = finishStep(job, step, step.task.findings);
  await expect.poll(waiting).toBe(2);
  await blocker.query("COMMIT");
  await Promise.all([deleted, finished]);
  expect(await database().job.count({ where: { assignmentId: id } })).toBe(0);
});
