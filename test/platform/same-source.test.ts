import { readFileSync } from "node:fs";
import { beforeAll, beforeEach, expect, test, vi } from "vitest";
import type { GradeReport } from "../../grader/suite/report.ts";
import type { Actor } from "../../server/access/actor.ts";
import { setDeadlines } from "../../server/deadlines/deadline-settings.ts";
import { readGradebook } from "../../server/grades/gradebook.ts";
import { readRegradeProgress } from "../../server/regrades/progress.ts";
import { startRegrade } from "../../server/regrades/start-regrade.ts";
import { readOwnRun, startOwnRun } from "../../server/runs/own-runs.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { readSubmission } from "../../server/submissions/read-submission.ts";
import { finishResult } from "../../server/submissions/results.ts";
import { submit } from "../../server/submissions/submit.ts";
import { publishSuite } from "../../server/suites/add-version.ts";
import { readDraft, saveDraft } from "../../server/suites/drafts.ts";
import { readVersion } from "../../server/suites/versions.ts";
import { tryJob } from "../../worker/try-job.ts";
import { createCourse, enrol, query, startPostgres, useDatabase } from "../support/database.ts";
import { failForGood, reportOf, storeSource, testResult } from "../support/graded-work.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

const SOURCE = "// Zoë's lock, with a \\ and a 😀";
const NEVER = new AbortController().signal;
const assignment = tinySpinLock();
let url: string;
let courseId: string;
let assignmentId: string;
let ada: Actor;
let bob: Actor;
let ta: Actor;

beforeAll(async () => {
  useDatabase((url = await startPostgres()));
  await migrate();
});

beforeEach(async () => {
  ({ courseId, assignmentId } = await createCourse(assignment));
  [ada, bob] = [await enrol(courseId, "student", "Ada"), await enrol(courseId, "student", "Bob")];
  ta = await enrol(courseId, "ta");
});

const store = (student: Actor, report?: GradeReport, receivedAt?: string) =>
  storeSource(student, assignmentId, SOURCE, report, receivedAt);

/** Does the assignment's waiting jobs with a grader that always gives this score. Returns how often it was asked. */
async function work(score: number): Promise<number> {
  const ask = vi.fn(async () => reportOf(score));
  for (const { id } of await database().job.findMany({ where: { assignmentId, status: "queued" } })) {
    await tryJob(id, { ask, close: () => undefined }, NEVER);
  }
  return ask.mock.calls.length;
}

const scoresOf = (...works: { id: string }[]) =>
  Promise.all(works.map(async ({ id }) => ((await readSubmission(ta, id)) as { score?: number }).score));

test("a copy gets the first report ungraded, shows nothing of the original, and is late and an attempt", async () => {
  const hidden = { ...testResult("Secret", "passed"), score: 5, visibility: "hidden" } as const;
  const first = await store(
    ada,
    reportOf(65, [{ ...testResult("Shown", "passed"), score: 60 }, hidden]),
    "2020-01-01T10:00:00Z",
  );
  const [dueAt, lateUntil] = [-1, 1].map((hours) => new Date(Date.now() + hours * 3_600_000).toISOString());
  await setDeadlines(ta, assignmentId, { dueAt, lateUntil, attemptLimit: 1 });
  await database().assignment.update({ where: { id: assignmentId }, data: { latePenalty: 2000 } });
  const receivedAt = new Date();
  const id = await submit(bob, assignmentId, SOURCE, receivedAt);
  expect(await readSubmission(bob, id)).toMatchObject({ status: "queued" });
  expect(await work(75)).toBe(0);

  const view = await readSubmission(bob, id);
  expect(view).toMatchObject({ status: "graded", score: 60, tests: [{ name: "Shown" }] });
  expect(view).toEqual({ ...(await readSubmission(ada, first.id)), id, receivedAt: receivedAt.toISOString() });
  expect((await readGradebook(ta, courseId)).students.map(({ total }) => total)).toEqual([65, 52]);
  await expect(submit(bob, assignmentId, "another")).rejects.toThrow("your one attempt");
});

test("another text, version or assignment is graded afresh", async () => {
  await store(ada, reportOf(65));
  const changed = await storeSource(ada, assignmentId, `${SOURCE} `);
  await publishSuite(database(), assignmentId, assignment);
  const later = await store(ada);
  expect(await work(75)).toBe(2);
  expect(await scoresOf(changed, later)).toEqual([75, 75]);

  const elsewhere = await createCourse(assignment);
  const stranger = await enrol(elsewhere.courseId, "student");
  const { id } = await storeSource(stranger, elsewhere.assignmentId, SOURCE, reportOf(10));
  expect(await readSubmission(stranger, id)).toMatchObject({ score: 10 });
});

test("copies that finish at the same moment end with one report", async () => {
  const students = await Promise.all(Array.from({ length: 8 }, () => enrol(courseId, "student")));
  const copies = await Promise.all(students.map((student) => store(student)));
  await Promise.all(copies.map(({ resultId }, index) => finishResult(resultId, reportOf(index))));
  const scores = await scoresOf(...copies);
  expect(scores).toEqual(copies.map(() => scores[0]));
  expect(scores[0]).toBeTypeOf("number");
});

test("neither a failed grading nor an unreadable report is passed on, and a regrade mends both", async () => {
  const failed = await store(ada);
  await failForGood(failed.resultId);
  const damaged = await store(bob);
  expect(await work(65)).toBe(1);
  await database().result.update({ where: { id: damaged.resultId }, data: { report: { formatVersion: 1 } } });
  await startRegrade(ta, assignmentId, {});
  expect(await work(75)).toBe(1);
  expect(await scoresOf(failed, damaged)).toEqual([75, 75]);
});

test("a run of the visible tests neither takes a submission's report nor gives its own", async () => {
  await startOwnRun(ada, assignmentId, { source: SOURCE });
  expect(await work(1)).toBe(1);
  const submission = await store(ada);
  expect(await work(2)).toBe(1);
  const run = await startOwnRun(ada, assignmentId, { source: SOURCE });
  expect(await work(3)).toBe(1);
  expect([await scoresOf(submission), await readOwnRun(ada, run)]).toMatchObject([[2], { score: 3 }]);
});

test("a regrade keeps results, unless it publishes the tests again, which leaves the draft alone", async () => {
  const copies = [await store(ada, reportOf(75)), await store(bob, reportOf(75))];
  const plain = await startRegrade(ta, assignmentId, {});
  expect(await work(65)).toBe(0);
  expect(await readRegradeProgress(ta, plain.id)).toMatchObject({ graded: 2, changed: 0, current: 2 });

  const suite = { ...assignment.suite, allow: ["AtomicInt"] };
  await saveDraft(ta, assignmentId, { revision: 0, suite });
  await expect(startRegrade(ta, assignmentId, { afresh: true, userId: ada.id })).rejects.toThrow("for everybody");
  const afresh = await startRegrade(ta, assignmentId, { afresh: true });
  expect(await work(65)).toBe(1);
  expect(await scoresOf(...copies)).toEqual([65, 65]);
  expect(await readRegradeProgress(ta, afresh.id)).toMatchObject({ suiteVersion: 2, changed: 2, current: 0 });
  expect((await readVersion(ta, assignmentId, "2")).suite).toEqual(assignment.suite);
  expect(await readDraft(ta, assignmentId)).toMatchObject({ suite, changed: true });
  expect(await database().auditEntry.findMany({ where: { courseId, action: "suite.publish" } })).toMatchObject([
    { actorId: ta.id, details: { version: 2, copyOf: 1 } },
  ]);
});

test("a regrade that names a version is refused once there is a later one", async () => {
  await store(ada, reportOf(75));
  await startRegrade(ta, assignmentId, { afresh: true, version: 1 });
  for (const afresh of [true, false]) {
    await expect(startRegrade(ta, assignmentId, { afresh, version: 1 })).rejects.toMatchObject({
      kind: "conflict",
      message: expect.stringContaining("at version 2, not 1"),
    });
  }
  const where = { assignmentId };
  expect([await database().suiteVersion.count({ where }), await database().regrade.count({ where })]).toEqual([2, 1]);
});

test("copies whose stored results differ keep them, and a new copy gets its author's or else the first", async () => {
  const old = [await store(ada, reportOf(65)), await store(bob, reportOf(65)), await store(bob, reportOf(65))];
  for (const [index, score] of [65, 75, 70].entries()) {
    const data = { score: score * 100, visibleScore: score * 100, report: { ...reportOf(score) } as object };
    await database().result.update({ where: { id: old[index].resultId }, data });
  }
  const migration = new URL("../../prisma/migrations/20261225013000_kept_results/migration.sql", import.meta.url);
  await query(url, `DROP TABLE "KeptResult"; ${readFileSync(migration, "utf8")}`);

  await startRegrade(ta, assignmentId, {});
  const added = [await store(bob), await store(await enrol(courseId, "student"))];
  expect(await work(1)).toBe(0);
  expect(await scoresOf(...old, ...added)).toEqual([65, 75, 70, 70, 65]);
});
