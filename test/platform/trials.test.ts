import { beforeAll, expect, onTestFinished, test } from "vitest";
import { claimJob, MAX_TRIES, recordFault } from "../../server/jobs/leases.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { submit } from "../../server/submissions/submit.ts";
import { saveDraft } from "../../server/suites/drafts.ts";
import { addSolution } from "../../server/suites/solutions.ts";
import { readTrial, readTrialRun, type TrialRow } from "../../server/trials/read-trial.ts";
import { discardTrial, startTrial } from "../../server/trials/start-trial.ts";
import { warningsOf } from "../../server/trials/trial-warnings.ts";
import { createGrader } from "../../worker/grade-result.ts";
import { startWorker } from "../../worker/start-worker.ts";
import { tryJob } from "../../worker/try-job.ts";
import { BROKEN_LOCK, CORRECT_LOCK } from "../support/corpus.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { reportOf, storeWork } from "../support/graded-work.ts";
import { EXCLUSION, tinySpinLock } from "../support/tiny-suite.ts";

const grader = createGrader({ seconds: 60, megabytes: 1024 });

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
});

async function setUp(assignment = tinySpinLock()) {
  const { courseId, assignmentId: id } = await createCourse(assignment);
  const ta = await enrol(courseId, "ta");
  return { courseId, id, ta, trial: async () => (await readTrial(ta, id))! };
}

test("a trial replaces the one before, waits for a fresh submission, and changes no grade", async () => {
  const { courseId, id, ta, trial } = await setUp();
  const student = await enrol(courseId, "student");
  await storeWork(student, id, reportOf(3), "2020-01-01T00:00:00Z");
  await addSolution(ta, id, { kind: "reference", name: "broken", source: BROKEN_LOCK });
  await startTrial(ta, id, { revision: 0 });
  await saveDraft(ta, id, { revision: 0, suite: { formatVersion: 1, tests: [{ ...EXCLUSION, points: 25 }] } });
  await submit(student, id, CORRECT_LOCK);
  await startTrial(ta, id, { revision: 1, students: true });
  await submit(ta, id, CORRECT_LOCK);

  onTestFinished((await startWorker()).stop);
  await expect.poll(async () => (await trial()).finished).toBe(3);
  const { rows, warnings } = await trial();
  expect(rows).toMatchObject([
    { kind: "reference", score: 0, verdicts: ["failed"] },
    { kind: "starter" },
    { kind: "student", label: "Test student", score: 25, present: { score: 10, maxScore: 10 }, worth: 25, change: 0 },
  ]);
  expect(warnings).toContain('The reference broken.ts fails "Exclusion".');
  expect((await readTrialRun(ta, id, rows[0].runId)).report?.tests[0].trace?.steps.length).toBeGreaterThan(0);
  const other = await setUp();
  await expect(readTrialRun(other.ta, other.id, rows[0].runId)).rejects.toMatchObject({ kind: "not-found" });

  const results = await database().result.findMany({ orderBy: { job: { finishedAt: "asc" } }, include: { job: true } });
  expect(results.map(({ score }) => score)).toEqual([300, 1000, 1000]);
  const later = await database().run.count({ where: { job: { finishedAt: { gt: results[2].job.finishedAt! } } } });
  expect([later, await database().run.count()]).toEqual([3, 3]);
});

test("a run is handed back, tried again and given up like a result", async () => {
  const { id, ta, trial } = await setUp();
  await startTrial(ta, id, { revision: 0 });
  const [{ runId }] = (await trial()).rows;
  expect(await tryJob(runId, grader, AbortSignal.abort())).toBe(0);
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    expect(await readTrialRun(ta, id, runId)).toMatchObject({ status: "queued" });
    await claimJob(runId);
    await recordFault(runId, "It broke.");
  }
  expect(await readTrialRun(ta, id, runId)).toMatchObject({ status: "error", fault: "It broke.", report: null });
  expect((await trial()).warnings[0]).toContain("The starter could not be graded");
});

test("cancelling a trial stops the run in hand", async () => {
  const assignment = { ...tinySpinLock(), starter: CORRECT_LOCK };
  assignment.suite.tests = [
    { ...EXCLUSION, strategy: "random", budget: 100_000_000, scenarios: [{ each: "lock() unlock()", repeat: 50 }] },
  ];
  const { id, ta, trial } = await setUp(assignment);
  await startTrial(ta, id, { revision: 0 });
  const stopping = new AbortController();
  onTestFinished(() => stopping.abort());
  const grading = tryJob((await trial()).rows[0].runId, grader, stopping.signal);
  await expect.poll(async () => (await trial()).rows[0].status).toBe("running");
  await discardTrial(ta, id);
  await expect(grading).resolves.toBeNull();
});

test.for<[Partial<TrialRow>, string[]]>([
  [{ score: 10, verdicts: ["proved", "passed"] }, ["The wrong solution w.ts gets full marks."]],
  [{ fails: ["B"] }, []],
  [{ fails: ["A"] }, ['The wrong solution w.ts should fail "A", but passes it.']],
  [{ fails: ["C"] }, ['The wrong solution w.ts should fail "C", but no test has that name.']],
  [{ kind: "starter" }, ["The starter earns 4 points."]],
  [{ kind: "student" }, []],
])("warnings for %j", ([change, expected]) => {
  const row: TrialRow = {
    runId: "",
    kind: "wrong",
    label: "w.ts",
    fails: [],
    status: "graded",
    score: 4,
    verdicts: ["proved", "failed"],
    present: null,
    worth: null,
    change: null,
  };
  const tests = [
    { name: "A", points: 4 },
    { name: "B", points: 6 },
  ];
  const reference: TrialRow = { ...row, kind: "reference", score: 10, verdicts: ["proved", "proved"] };
  const rows = [reference, { ...row, kind: "starter", score: 0 }, { ...row, ...change }];
  expect(warningsOf({ languages: ["typescript"], tests, maxScore: 10, rows })).toEqual(expected);
});
