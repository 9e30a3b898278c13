// One row that this release cannot read, as after a downgrade, says why and leaves the other pages working.
import { beforeAll, expect, test } from "vitest";
import { exploreSubmission } from "../../server/exploring/explore-failure.ts";
import { readSiteQueue } from "../../server/fleet/read-queue.ts";
import { readGradebook } from "../../server/grades/gradebook.ts";
import { createJobs } from "../../server/jobs/create-jobs.ts";
import type { JobKind } from "../../server/jobs/kinds.ts";
import { MAX_TRIES } from "../../server/jobs/leases.ts";
import { listStaffAssignments } from "../../server/pages/list-assignments.ts";
import { openWorkspace } from "../../server/pages/open-workspace.ts";
import { startOwnRun } from "../../server/runs/own-runs.ts";
import { finishRun } from "../../server/runs/runs.ts";
import { readAssignmentReport } from "../../server/statistics/assignment-report.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { readSubmission } from "../../server/submissions/read-submission.ts";
import { readDraft, saveDraft } from "../../server/suites/drafts.ts";
import { publishDraft } from "../../server/suites/publish.ts";
import { startTrial } from "../../server/trials/start-trial.ts";
import { tryJob } from "../../worker/try-job.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { reportOf, storeWork } from "../support/graded-work.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

const NEWER = { formatVersion: 2, tests: [{ name: "Newer", verdict: "failed" }] };
const CAUSE = "a newer release of Interleave wrote it";
const SHOWN_AS_ERROR = { status: "error", message: expect.stringContaining(CAUSE) };
const NEVER = new AbortController().signal;
const noGrader = { ask: () => Promise.reject(new Error("The grader was asked.")), close: () => undefined };

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
});

async function setUp() {
  const { courseId, assignmentId } = await createCourse(tinySpinLock());
  return { courseId, assignmentId, student: await enrol(courseId, "student"), ta: await enrol(courseId, "ta") };
}

test("a report keeps its grade, shows as an error, and is left out of the class's counts", async () => {
  const { courseId, assignmentId, student, ta } = await setUp();
  await storeWork(await enrol(courseId, "student"), assignmentId, reportOf(10));
  const { id, resultId } = await storeWork(student, assignmentId, reportOf(10));
  const damagedTests = [3, [3, "text", null, [], {}]].map((tests) => ({ formatVersion: 1, tests }));
  for (const report of [[], "text", ...damagedTests, { ...NEWER, formatVersion: "1" }, NEWER]) {
    await database().result.update({ where: { id: resultId }, data: { report } });
    expect((await readAssignmentReport(ta, assignmentId)).tests).toMatchObject([{ name: "Only", students: 1 }]);
  }
  expect(await readSubmission(student, id)).toMatchObject(SHOWN_AS_ERROR);
  await expect(exploreSubmission(student, id, { test: "Only", keep: 0 })).rejects.toThrow(CAUSE);
  expect((await readGradebook(ta, courseId)).students.map(({ total }) => total)).toEqual([10, 10]);
});

test("a run's report does not keep its owner out of the workspace", async () => {
  const { assignmentId, student } = await setUp();
  const id = await startOwnRun(student, assignmentId, { source: "source" });
  await finishRun(id, reportOf(10));
  await database().run.update({ where: { id }, data: { report: NEWER } });
  expect((await openWorkspace(student, assignmentId)).run).toMatchObject(SHOWN_AS_ERROR);
});

test("a draft gives way to the latest version until it is saved over, and its assignment is still listed", async () => {
  const { courseId, assignmentId, ta } = await setUp();
  await database().suiteDraft.create({
    data: { assignmentId, savedById: ta.id, revision: 1, problem: NEWER, suite: NEWER, flaws: [] },
  });
  const flaws = [{ message: expect.stringContaining(CAUSE) }];
  expect(await readDraft(ta, assignmentId)).toMatchObject({ revision: 1, suite: tinySpinLock().suite, flaws });
  expect((await listStaffAssignments(ta, courseId)).assignments).toMatchObject([{ draftChanged: true }]);
  await expect(startTrial(ta, assignmentId, { revision: 1 })).rejects.toThrow(CAUSE);
  await expect(publishDraft(ta, assignmentId, { revision: 1 })).rejects.toThrow("nothing to publish");
  expect(await saveDraft(ta, assignmentId, { revision: 1 })).toMatchObject({ revision: 2, flaws: [], changed: false });
});

test("a job's suite is not graded, and staff get the cause", async () => {
  const { assignmentId, student } = await setUp();
  const id = await startOwnRun(student, assignmentId, { source: "source" });
  await database().run.update({ where: { id }, data: { suite: NEWER } });
  await tryJob(id, noGrader, NEVER);
  expect(await database().job.findUnique({ where: { id } })).toMatchObject({ fault: expect.stringContaining(CAUSE) });
});

test("a job of an unknown kind, which concerns no course, fails where administrators see it", async () => {
  const [{ id }] = await createJobs(database(), [{ kind: "newer" as JobKind }]);
  for (let tries = 0; tries < MAX_TRIES; tries++) await tryJob(id, noGrader, NEVER);
  const admin = await database().user.create({ data: { name: "Admin", email: "admin@example.edu", isAdmin: true } });
  const { failed } = await readSiteQueue(admin);
  expect(failed).toMatchObject([{ id, course: null, cause: expect.stringContaining('no job of the kind "newer"') }]);
});
