// The order of the queue, with a worker whose jobs take the time that each test says, at once.
import { beforeAll, beforeEach, expect, test } from "vitest";
import { CapExceeded } from "../../server/confinement/confined-process.ts";
import { retryCourseJobs } from "../../server/fleet/retry-jobs.ts";
import { createJobs } from "../../server/jobs/create-jobs.ts";
import { claimJob, finishJob, MAX_TRIES, recordFault } from "../../server/jobs/leases.ts";
import { findNextJob, placeInQueue } from "../../server/jobs/order.ts";
import { beginTurn, DEFERRAL, endTurn, forgetIdleLines } from "../../server/jobs/shares.ts";
import { deleteRuns } from "../../server/runs/runs.ts";
import { startOwnRun } from "../../server/runs/own-runs.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { tryJob } from "../../worker/try-job.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { storeWork } from "../support/graded-work.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

const NEVER = new AbortController().signal;
const jobs = new Map();
let courseId, assignmentId;

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
  ({ courseId, assignmentId } = await createCourse(tinySpinLock()));
});

// The clock goes on from test to test, as it does on a site.
beforeEach(async () => {
  await database().job.updateMany({ data: { status: "done" } });
  await database().queueShare.deleteMany();
});

const newStudent = () => enrol(courseId, "student");

async function add(label, seconds, count, job) {
  const wanted = Array.from({ length: count }, () => ({ assignmentId, ...job }));
  for (const { id } of await createJobs(database(), wanted)) jobs.set(id, { label, seconds });
}

const addSubmissions = async (label, seconds, count = 1, student = null) =>
  add(label, seconds, count, { kind: "submission", userId: (student ?? (await newStudent())).id });
const addRegrade = (seconds, count) => add("regrade", seconds, count, { kind: "regrade", deferral: DEFERRAL.regrade });

/** Begins the next job, and returns its label and what ends it. */
async function begin() {
  const id = await findNextJob();
  const { line, priority } = await claimJob(id);
  await beginTurn(line, priority);
  const { label, seconds } = jobs.get(id);
  return { label, end: () => Promise.all([finishJob(id, async () => undefined), endTurn(line, seconds)]) };
}

async function work(count) {
  const labels = [];
  while (labels.length < count) {
    const { label, end } = await begin();
    labels.push(label);
    await end();
  }
  return labels;
}

const timesOf = (labels, wanted) => labels.filter((label) => label === wanted).length;

test("busy lines share the time, not the jobs", async () => {
  await addSubmissions("slow", 10, 50);
  await addSubmissions("quick", 1, 50);
  expect(timesOf(await work(33), "slow")).toBe(3);
});

test("a trial and a regrade keep moving behind a flood, and a newcomer goes before all three", async () => {
  await addSubmissions("flood", 60, 100);
  await add("trial", 10, 50, { kind: "trial", deferral: DEFERRAL.trialOfStudents });
  await addRegrade(10, 50);
  const labels = [];
  while (labels.length < 20) {
    const inHand = await begin();
    labels.push(inHand.label);
    const student = await newStudent();
    await add("run", 0.1, 1, { kind: "run", userId: student.id });
    await addSubmissions("submission", 0.1, 1, student);
    await inHand.end();
    expect((await work(2)).sort()).toEqual(["run", "submission"]);
  }
  expect(["flood", "trial", "regrade"].map((label) => timesOf(labels, label))).toEqual([2, 8, 10]);
});

test("an endless stream of newcomers starves neither a regrade nor a second submission", async () => {
  await addRegrade(1, 1);
  await addSubmissions("twice", 20, 2);
  const labels = [];
  while (labels.length < 25) {
    await addSubmissions("newcomer", 20);
    labels.push(...(await work(1)));
  }
  expect([timesOf(labels, "regrade"), timesOf(labels, "twice")]).toEqual([1, 2]);
});

test("time that nobody else wanted is not held against a line", async () => {
  await addRegrade(100, 20);
  await work(10);
  await addSubmissions("flood", 100, 10);
  expect(timesOf(await work(6), "regrade")).toBe(2);
});

test("while a line's job runs, the other workers turn to other lines, and else to the same", async () => {
  await addSubmissions("first", 1, 3);
  await addSubmissions("second", 1, 1);
  const labels = [];
  while (labels.length < 4) labels.push((await begin()).label);
  expect(labels).toEqual(["first", "second", "first", "first"]);
});

test("slow runs put back their author's next run, but not their submission", async () => {
  const student = await newStudent();
  await add("run", 100, 2, { kind: "run", userId: student.id });
  await work(1);
  await addSubmissions("submission", 1, 1, student);
  await addSubmissions("other", 1);
  expect(await work(3)).toEqual(["submission", "other", "run"]);
});

test("a run that is withdrawn in mid-try is still charged", async () => {
  const student = await newStudent();
  const id = await startOwnRun(student, assignmentId, { source: "source" });
  const { priority, line } = await database().job.findUniqueOrThrow({ where: { id } });
  const ask = () => deleteRuns(database(), { id }).then(() => Promise.reject(new Error("Withdrawn")));
  await tryJob(id, { ask, close: () => undefined }, NEVER);
  expect((await database().queueShare.findUniqueOrThrow({ where: { line } })).usedUntil).toBeGreaterThan(priority);
});

test("a job that passed a cap goes behind its author's later work and a regrade, and has one more try", async () => {
  const student = await newStudent();
  const { resultId: id } = await storeWork(student, assignmentId);
  const tooSlow = { ask: () => Promise.reject(new CapExceeded("time", "took too long")), close: () => undefined };
  await tryJob(id, tooSlow, NEVER);
  await database().job.update({ where: { id }, data: { heldUntil: null } });
  await addSubmissions("mended", 1, 1, student);
  await addRegrade(1, 1);
  expect(await work(2)).toEqual(["mended", "regrade"]);
  expect(await findNextJob()).toBe(id);
  expect(await tryJob(id, tooSlow, NEVER)).toBeNull();
  expect(await database().job.findUnique({ where: { id } })).toMatchObject({ status: "error", tries: 2 });
});

test("many people's failed jobs that staff retry share one line, and a newcomer waits for only one", async () => {
  for (let people = 0; people < 5; people++) {
    await addSubmissions("retried", 300);
    const id = (await findNextJob())!;
    for (let tries = 0; tries < MAX_TRIES; tries++) await claimJob(id).then(() => recordFault(id, "It broke."));
  }
  expect(await retryCourseJobs(await enrol(courseId, "ta"), courseId, {})).toEqual({ retried: 5 });
  await addSubmissions("newcomer", 1);
  expect(await work(3)).toEqual(["retried", "newcomer", "retried"]);
});

test("nobody is told that they are next while a regrade goes first", async () => {
  const student = await newStudent();
  await addSubmissions("slow", 300, 1, student);
  await addRegrade(1, 10);
  await work(1);
  const { id } = await storeWork(student, assignmentId);
  expect(await work(1)).toEqual(["regrade"]);
  expect(await placeInQueue(id)).toBe(2);
});

test("a line is forgotten an hour after its last try", async () => {
  for (const line of ["old", "recent"]) await beginTurn(line, 0);
  await database().queueShare.update({ where: { line: "old" }, data: { beganAt: new Date(Date.now() - 3_700_000) } });
  await forgetIdleLines();
  expect(await database().queueShare.findMany()).toMatchObject([{ line: "recent" }]);
});
