import { beforeAll, beforeEach, expect, test } from "vitest";
import type { Actor } from "../../server/access/actor.ts";
import { fillGrades } from "../../server/exports/fill-grades.ts";
import { readGradebook } from "../../server/grades/gradebook.ts";
import { setOverride } from "../../server/grades/overrides.ts";
import { claimJob } from "../../server/jobs/leases.ts";
import { openAssignment } from "../../server/pages/open-assignment.ts";
import { listRegrades, readRegradeProgress } from "../../server/regrades/progress.ts";
import { readRegrade } from "../../server/regrades/read-regrade.ts";
import { startRegrade } from "../../server/regrades/start-regrade.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { readSubmission } from "../../server/submissions/read-submission.ts";
import { finishResult } from "../../server/submissions/results.ts";
import { publishSuite } from "../../server/suites/add-version.ts";
import { spinLockWithHiddenTest } from "../support/assignments.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { failForGood, reportOf, storeWork } from "../support/graded-work.ts";

const assignment = spinLockWithHiddenTest();
let courseId: string;
let assignmentId: string;
let student: Actor;
let ta: Actor;

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
});

beforeEach(async () => {
  ({ courseId, assignmentId } = await createCourse(assignment));
  student = await enrol(courseId, "student", "Ada");
  ta = await enrol(courseId, "ta");
});

async function regrade(scope = {}) {
  const { id } = await startRegrade(ta, assignmentId, scope);
  const results = await database().result.findMany({ where: { regradeId: id } });
  return { id, resultOf: (work: { id: string }) => results.find((result) => result.submissionId === work.id)!.id };
}

/** Under the same version, a source would keep its result. */
async function regradeWithNewVersion(scope = {}) {
  await publishSuite(database(), assignmentId, assignment);
  return regrade(scope);
}

const grade = async () => (await readGradebook(ta, courseId)).students[0].grades[0];

async function counting(work: { id: string }): Promise<string[]> {
  return (await database().result.findMany({ where: { submissionId: work.id, counts: true } })).map(({ id }) => id);
}

test("the earlier result counts until the new one is graded, and is kept", async () => {
  const work = await storeWork(student, assignmentId, reportOf(60));
  await publishSuite(database(), assignmentId, assignment);
  expect(await listRegrades(ta, assignmentId)).toMatchObject({ latestVersion: 2, outdated: 1, regrades: [] });
  const { id, resultOf } = await regrade();
  await claimJob(resultOf(work));
  expect(await readSubmission(student, work.id)).toMatchObject({ status: "graded", score: 60, suiteVersion: 1 });
  expect(await grade()).toMatchObject({ score: 60, ungraded: 0, outdated: true });
  const file = Buffer.from(`email,${assignment.title}\n${student.email},`);
  expect((await fillGrades(ta, courseId, file, { dryRun: "true" })).report.problems).toContainEqual({
    row: null,
    message: expect.stringContaining("an older version of the tests gave 1 of the grades"),
  });
  expect(await readRegradeProgress(ta, id)).toMatchObject({ graded: 0, finished: false });

  await finishResult(resultOf(work), reportOf(45));
  expect(await readSubmission(student, work.id)).toMatchObject({ score: 45, suiteVersion: 2 });
  expect(await grade()).toMatchObject({ score: 45, outdated: false });
  expect(await database().result.findUnique({ where: { id: work.resultId } })).toMatchObject({ score: 6000 });
  expect(await listRegrades(ta, assignmentId)).toMatchObject({
    outdated: 0,
    regrades: [{ id, suiteVersion: 2, person: "Ada", graded: 1, changed: 1, finished: true }],
  });
  expect(await database().auditEntry.findMany({ where: { courseId } })).toMatchObject([
    { action: "regrade.start", actorId: ta.id, details: { regradeId: id, submissions: 1, suiteVersion: 2 } },
  ]);
});

test("a score from a version with another total keeps its share, also against newer work", async () => {
  const publish = (points: number) =>
    publishSuite(database(), assignmentId, {
      ...assignment,
      suite: { ...assignment.suite, tests: [{ ...assignment.suite.tests[0], points }] },
    });
  await publish(100);
  const old = await storeWork(student, assignmentId, reportOf(50));
  await publish(10);
  expect((await readGradebook(ta, courseId)).students).toMatchObject([{ total: 5, percent: 50 }]);
  expect(await openAssignment(student, assignmentId)).toMatchObject({
    score: 5,
    maxScore: 10,
    submissions: [{ score: 50, maxScore: 100 }],
  });
  await storeWork(student, assignmentId, reportOf(8));
  expect(await grade()).toMatchObject({ score: 8, outdated: false });

  const { id, resultOf } = await regrade();
  expect((await readRegrade(ta, id)).students).toMatchObject([{ before: 8, after: 8 }]);
  await finishResult(resultOf(old), reportOf(9.99));
  expect((await readRegrade(ta, id)).students).toMatchObject([{ before: 8, after: 9.99 }]);
  await publish(1);
  expect(await grade()).toMatchObject({ score: 0.99, outdated: true });
});

test("a regrade that fails changes nothing, and one that works mends a failed grading", async () => {
  const [graded, broken] = [
    await storeWork(student, assignmentId, reportOf(60)),
    await storeWork(student, assignmentId),
  ];
  await failForGood(broken.resultId);
  const { id, resultOf } = await regrade({ userId: student.id });
  await failForGood(resultOf(graded));
  expect(await grade()).toMatchObject({ score: 60, ungraded: 1 });
  await finishResult(resultOf(broken), reportOf(70));
  expect(await counting(graded)).toEqual([graded.resultId]);
  expect(await grade()).toMatchObject({ score: 70, ungraded: 0 });
  expect(await readRegrade(ta, id)).toMatchObject({
    progress: { graded: 1, failed: 1, finished: true },
    students: [{ before: 60, after: 70, change: 10, failed: 1 }],
    submissions: [
      { id: broken.id, before: null, after: 70 },
      { id: graded.id, before: 60, after: 60, status: "error" },
    ],
  });
});

test.for(["012", "021", "102", "120", "201", "210"])(
  "the newest result counts when they finish as %s",
  async (order) => {
    const work = await storeWork(student, assignmentId);
    const results = [work.resultId, (await regrade()).resultOf(work), (await regrade()).resultOf(work)];
    let newest = 0;
    for (const index of [...order].map(Number)) {
      await finishResult(results[index], reportOf(index));
      newest = Math.max(newest, index);
      expect(await counting(work)).toEqual([results[newest]]);
    }
  },
);

test("overlapping regrades that finish at once, each delivered twice, leave the newest counting", async () => {
  const works = await Promise.all(Array.from({ length: 12 }, () => storeWork(student, assignmentId)));
  const [older, newer] = [await regrade(), await regrade()];
  for (const work of works) {
    const results = [newer.resultOf(work), older.resultOf(work), work.resultId];
    await Promise.all([...results, ...results].map((id) => finishResult(id, reportOf(50))));
    expect(await counting(work)).toEqual([newer.resultOf(work)]);
  }
});

test("the submissions that count are graded first", async () => {
  const works = [];
  for (const score of [10, 90, 20]) works.push(await storeWork(student, assignmentId, reportOf(score)));
  const { resultOf } = await regrade();
  const inLine = await database().job.findMany({
    where: { assignmentId, kind: "regrade" },
    orderBy: [{ priority: "asc" }, { createdAt: "asc" }, { id: "asc" }],
  });
  expect(inLine.map(({ id }) => id)).toEqual([works[1], works[2], works[0]].map(resultOf));
});

test("the table has changed grades first, with penalties, and later work does not rewrite it", async () => {
  const [dueAt, lateUntil] = ["2026-03-01T12:00Z", "2026-03-05T12:00Z"].map((time) => new Date(time));
  await database().assignment.update({ where: { id: assignmentId }, data: { dueAt, lateUntil, latePenalty: 1000 } });
  const [late, overridden] = [await enrol(courseId, "student", "Late"), await enrol(courseId, "student", "Over")];
  const works = [
    await storeWork(student, assignmentId, reportOf(50), "2026-03-01T10:00:00Z"),
    await storeWork(late, assignmentId, reportOf(50), "2026-03-02T10:00:00Z"),
    await storeWork(overridden, assignmentId, reportOf(50), "2026-03-01T10:00:00Z"),
  ];
  await setOverride(ta, assignmentId, overridden.id, { score: 77, reason: "Oral exam" });
  const { id, resultOf } = await regradeWithNewVersion();
  for (const [index, score] of [50, 100, 20].entries()) await finishResult(resultOf(works[index]), reportOf(score));
  const { students } = await readRegrade(ta, id);
  expect(students).toMatchObject([
    { name: "Over", before: 50, after: 20, change: -30, override: 77 },
    { name: "Late", before: 45, after: 90, change: 45, override: null },
    { name: "Ada", before: 50, after: 50, change: 0 },
  ]);
  expect((await readGradebook(ta, courseId)).students.map(({ total }) => total)).toEqual([50, 90, 77]);

  await finishResult((await regradeWithNewVersion()).resultOf(works[0]), reportOf(1));
  expect((await readRegrade(ta, id)).students).toEqual(students);
});

test("a regrade of one submission compares whole grades, as they stood", async () => {
  const first = await storeWork(student, assignmentId, reportOf(10));
  await finishResult((await regradeWithNewVersion()).resultOf(first), reportOf(40));
  const best = await storeWork(student, assignmentId, reportOf(80));
  const { id, resultOf } = await regradeWithNewVersion({ submissionId: best.id });
  await finishResult(resultOf(best), reportOf(5));
  await storeWork(student, assignmentId, reportOf(100));
  await finishResult((await regradeWithNewVersion()).resultOf(first), reportOf(99));
  expect(await readRegrade(ta, id)).toMatchObject({
    students: [{ before: 80, after: 40 }],
    submissions: [{ id: best.id, before: 80, after: 5 }],
  });
});

test("a regrade that cannot be meant is refused, and leaves nothing behind", async () => {
  const refusal = (scope: unknown, actor = ta) => startRegrade(actor, assignmentId, scope).catch((error) => error);
  expect(await refusal({})).toMatchObject({ kind: "conflict" });
  const work = await storeWork(student, assignmentId, reportOf(1));
  const elsewhere = await createCourse(assignment);
  const stranger = await enrol(elsewhere.courseId, "ta");
  const foreign = await storeWork(stranger, elsewhere.assignmentId, reportOf(1));
  expect(await refusal({ userID: student.id })).toMatchObject({ message: expect.stringContaining("userID") });
  expect(await refusal({ userId: student.id, submissionId: work.id })).toMatchObject({ kind: "invalid" });
  for (const scope of [{ submissionId: foreign.id }, { userId: stranger.id }, { userId: "" }, { submissionId: "" }]) {
    expect(await refusal(scope)).toMatchObject({ kind: "not-found" });
  }
  expect(await refusal({}, student)).toMatchObject({ kind: "forbidden" });
  expect((await listRegrades(ta, assignmentId)).regrades).toEqual([]);
  const { id } = await regrade();
  await expect(readRegrade(student, id)).rejects.toMatchObject({ kind: "forbidden" });
  await expect(readRegradeProgress(stranger, id)).rejects.toMatchObject({ kind: "not-found" });
});
