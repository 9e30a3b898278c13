import { beforeAll, beforeEach, expect, test } from "vitest";
import type { Actor } from "../../server/access/actor.ts";
import { readDeadlines, setDeadlines } from "../../server/deadlines/deadline-settings.ts";
import { listExtensions, removeExtension, setExtension } from "../../server/deadlines/extensions.ts";
import { readGradebook } from "../../server/grades/gradebook.ts";
import { listCourses } from "../../server/pages/list-courses.ts";
import { openAssignment } from "../../server/pages/open-assignment.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { readSubmission } from "../../server/submissions/read-submission.ts";
import { finishResult } from "../../server/submissions/results.ts";
import { submit } from "../../server/submissions/submit.ts";
import { fullMarks, spinLockWithEachVisibility } from "../support/assignments.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";

const assignment = spinLockWithEachVisibility();
let courseId: string;
let id: string;
let student: Actor;
let ta: Actor;

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
});

beforeEach(async () => {
  ({ courseId, assignmentId: id } = await createCourse(assignment));
  await database().course.update({ where: { id: courseId }, data: { timeZone: "America/New_York" } });
  student = await enrol(courseId, "student");
  ta = await enrol(courseId, "ta");
});

const newSource = () => `source ${crypto.randomUUID()}`;
const inHours = (hours: number) => new Date(Date.now() + hours * 3_600_000).toISOString();
const resultOf = (submissionId: string) => database().result.findFirstOrThrow({ where: { submissionId } });

async function submitGraded(receivedAt?: string) {
  const submissionId = await submit(student, id, newSource(), receivedAt ? new Date(receivedAt) : undefined);
  await finishResult((await resultOf(submissionId)).id, fullMarks(assignment));
  return submissionId;
}

test.for([
  ["2026-07-01T23:59", "2026-07-01T23:59:00-04:00"],
  [" 2026-12-01 23:59:59 ", "2026-12-01T23:59:00-05:00"],
  ["2026-07-02T03:59Z", "2026-07-01T23:59:00-04:00"],
  ["2026-11-01T01:30", "2026-11-01T01:30:00-05:00"],
  ["2026-11-01T01:30-04:00", "2026-11-01T01:30:00-04:00"],
])("the due time %j is read in the course's zone", async ([dueAt, stored]) => {
  await setDeadlines(ta, id, { dueAt });
  expect(await readDeadlines(ta, id)).toMatchObject({ dueAt: stored, timeZone: "America/New_York" });
});

test.for([
  [{ dueAt: "2026-03-08T02:30" }, /clocks in America\/New_York skip/],
  [{ dueAt: "2026-02-30T10:00" }, /"dueAt".*such as/],
  [{ dueAt: "2026-03-01" }, /a date and a time/],
  [{ dueAt: "2026-03-01T10:00", releaseAt: "2026-03-02T10:00" }, /after the release time/],
  [{ dueAt: "2026-03-01T10:00", lateUntil: "2026-03-01T10:00" }, /after the due time/],
  [{ lateUntil: "2026-03-01T10:00" }, /Set a due time/],
  [{ latePenaltyPercent: 101 }, /latePenaltyPercent/],
  [{ due: "2026-03-01T10:00" }, /"due"/],
] as const)("the settings %j are refused, and change nothing", async ([input, message]) => {
  const before = await readDeadlines(ta, id);
  await expect(setDeadlines(ta, id, input)).rejects.toThrow(message);
  expect(await readDeadlines(ta, id)).toEqual(before);
  expect(await database().auditEntry.count({ where: { courseId } })).toBe(0);
});

test("each change leaves an audit row", async () => {
  await setDeadlines(ta, id, { dueAt: "2026-07-01T23:59", latePenaltyPercent: 12.34, counting: "best" });
  await setExtension(ta, id, student.id, { days: 2 });
  expect(await listExtensions(ta, id)).toMatchObject([{ days: 2, dueAt: "2026-07-04T03:59:00.000Z" }]);
  await removeExtension(ta, id, student.id);
  expect(await database().auditEntry.findMany({ where: { courseId }, orderBy: { id: "asc" } })).toMatchObject([
    {
      actorId: ta.id,
      summary: 'Changed "Spin lock" (due time: Wed 1 Jul 2026, 23:59 EDT; late penalty in per cent a day: 12.34).',
    },
    { action: "extension.set", details: { before: null, after: { days: 2 } } },
    { action: "extension.remove", details: { before: { days: 2 }, after: null } },
  ]);
});

test.for([{ releaseAt: inHours(1) }, { listed: false }])("with %j, it does not exist for a student", async (input) => {
  await setDeadlines(ta, id, input);
  await expect(openAssignment(student, id)).rejects.toThrow("no such assignment");
  await expect(submit(student, id, newSource())).rejects.toThrow("no such assignment");
  expect(await listCourses(student)).toMatchObject([{ assignments: [] }]);
  expect(await readSubmission(ta, await submit(ta, id, "source"))).toMatchObject({ status: "queued" });
});

test("the time of receipt counts, and an extension also covers what is already in", async () => {
  await setDeadlines(ta, id, { dueAt: "2026-07-01T23:59", lateUntil: "2026-07-03T23:59", latePenaltyPercent: 25 });
  await expect(submit(student, id, newSource())).rejects.toThrow("closed on Fri 3 Jul 2026, 23:59 EDT");
  await submitGraded("2026-07-03T23:59:59-04:00");
  const grade = async () => (await readGradebook(ta, courseId)).students[0].grades[0].score;
  expect(await grade()).toBe(78.63);
  await setExtension(ta, id, student.id, { days: 2 });
  expect(await grade()).toBe(157.25);
});

test("an extension notes when its days last grew, so that work sent before it shuts nothing out", async () => {
  await setDeadlines(ta, id, { dueAt: inHours(-30), lateUntil: inHours(30), latePenaltyPercent: 10 });
  await submitGraded(inHours(-29));
  await setExtension(ta, id, student.id, { days: 1 });
  expect(await openAssignment(student, id)).toMatchObject({ score: 100, lateness: { days: 1, canCount: true } });

  await database().extension.updateMany({ where: { assignmentId: id }, data: { grantedAt: inHours(-40) } });
  await setExtension(ta, id, student.id, { days: 1, extraAttempts: 1 });
  expect(await openAssignment(student, id)).toMatchObject({ score: 100, lateness: { days: 1, canCount: false } });
});

test("a student is told what submitting late would cost", async () => {
  await database().course.update({ where: { id: courseId }, data: { graceDays: 1 } });
  await setDeadlines(ta, id, { dueAt: inHours(-30), lateUntil: inHours(30), latePenaltyPercent: 10 });
  const lateness = { days: 2, graceDays: 1, penaltyPercent: 10, canCount: true };
  expect(await openAssignment(student, id)).toMatchObject({ state: "late", lateness });
  await submitGraded();
  expect(await listCourses(student)).toMatchObject([{ graceDaysLeft: 0, assignments: [{ score: 90 }] }]);
  await setDeadlines(ta, id, { listed: false });
  expect(await listCourses(student)).toMatchObject([{ graceDaysLeft: 0, assignments: [] }]);
  await setDeadlines(ta, id, { listed: true });
  await submitGraded(inHours(-31));
  expect(await openAssignment(student, id)).toMatchObject({ score: 100, lateness: { canCount: false } });
});

test("the attempt limit holds under simultaneous submits", async () => {
  await setDeadlines(ta, id, { attemptLimit: 2 });
  await setExtension(ta, id, student.id, { extraAttempts: 1 });
  await expect(submit(student, id.toUpperCase(), "source")).rejects.toThrow("no such assignment");
  const outcomes = await Promise.allSettled(Array.from({ length: 24 }, () => submit(student, id, newSource())));
  const refusals = outcomes.flatMap((outcome) => (outcome.status === "rejected" ? outcome.reason.message : []));
  expect(refusals).toEqual(Array(21).fill(expect.stringContaining("used all 3 attempts")));
  expect(await database().submission.count({ where: { assignmentId: id } })).toBe(3);
});

test("a compile error and a fault of ours cost no attempt", async () => {
  await setDeadlines(ta, id, { attemptLimit: 1 });
  const diagnostics = [{ line: 1, column: 1, message: "No" }];
  const rejected = await resultOf(await submit(student, id, newSource()));
  await finishResult(rejected.id, { formatVersion: 1, score: 0, maxScore: 157.25, diagnostics, tests: [] });
  const failed = await resultOf(await submit(student, id, newSource()));
  await database().job.update({ where: { id: failed.id }, data: { status: "error" } });
  expect(await openAssignment(student, id)).toMatchObject({ attemptsLeft: 1 });
  await submitGraded();
  expect(await openAssignment(student, id)).toMatchObject({ attemptsLeft: 0 });
  await expect(submit(student, id, newSource())).rejects.toThrow("your one attempt");
});

test("tests and overrides show when their time has come for this student, and hidden tests never", async () => {
  const submissionId = await submitGraded(inHours(-5));
  await database().override.create({ data: { assignmentId: id, userId: student.id, score: 4200, reason: "Private" } });
  async function expectShown(tests: number, points: number, override: number | null) {
    const views = [await readSubmission(student, submissionId), await openAssignment(student, id)];
    const score = { score: points, maxScore: points };
    expect(views).toMatchObject([
      { ...score, tests: assignment.suite.tests.slice(0, tests).map(({ name }) => ({ name })) },
      { ...score, override, submissions: [score] },
    ]);
    expect(JSON.stringify(views)).not.toContain("Private");
  }
  await setDeadlines(ta, id, { dueAt: inHours(-3), lateUntil: inHours(1) });
  await expectShown(1, 100, null);
  await setDeadlines(ta, id, { lateUntil: inHours(-1) });
  await expectShown(2, 112.5, null);
  await setDeadlines(ta, id, { gradesReleased: true });
  await expectShown(3, 120, 42);
  await setExtension(ta, id, student.id, { days: 1 });
  await expectShown(1, 100, null);
});
