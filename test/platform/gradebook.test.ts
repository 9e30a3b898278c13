import { beforeAll, beforeEach, expect, test } from "vitest";
import type { Actor } from "../../server/access/actor.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { readGradebook } from "../../server/grades/gradebook.ts";
import { removeOverride, setOverride, type OverrideView } from "../../server/grades/overrides.ts";
import { readStudentHistory } from "../../server/grades/student-history.ts";
import { listRegrades } from "../../server/regrades/progress.ts";
import { percentOf } from "../../server/scores/percent.ts";
import { readAssignmentReport } from "../../server/statistics/assignment-report.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { spinLockWithHiddenTest } from "../support/assignments.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { reportOf, storeWork, testResult } from "../support/graded-work.ts";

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

const drop = ({ id }: Actor) =>
  database().enrollment.updateMany({ where: { userId: id }, data: { droppedAt: new Date() } });
const audit = () => database().auditEntry.findMany({ where: { courseId }, orderBy: { id: "asc" } });

test.for([
  [99.6, 100, 99.6],
  [249.99, 250, 99.99],
  [57, 100, 57],
  [0.29, 1, 29],
  [137.25, 137.25, 100],
  [0, 0, null],
] as const)("%d of %d is %s per cent", ([score, maxScore, percent]) => {
  expect(percentOf(score, maxScore)).toBe(percent);
});

test("an override stands over later work until it is removed, and each change is audited", async () => {
  const override = { score: 80.07, reason: "Oral exam" };
  await setOverride(ta, assignmentId, student.id, override);
  await storeWork(student, assignmentId, reportOf(100));
  const grades = async () => (await readGradebook(ta, courseId)).students[0].grades;
  expect(await grades()).toMatchObject([{ score: 80.07, overridden: true }]);
  await expect(removeOverride(ta, assignmentId, student.id, {})).rejects.toThrow(/"reason"/);
  await removeOverride(ta, assignmentId, student.id, { reason: "Wrong student" });
  expect(await grades()).toMatchObject([{ score: 100, overridden: false }]);
  await expect(removeOverride(ta, assignmentId, student.id, { reason: "Again" })).rejects.toThrow(/no such override/);
  expect(await audit()).toMatchObject([
    { action: "override.set", actorId: ta.id, details: { before: null, after: override } },
    { action: "override.remove", details: { before: override, after: null, reason: "Wrong student" } },
  ]);
});

test("overrides that are set at once leave an unbroken chain of before and after", async () => {
  await Promise.all([1, 2, 3, 4, 5].map((score) => setOverride(ta, assignmentId, student.id, { score, reason: "x" })));
  const changes = (await audit()).map(({ details }) => details as unknown as Record<string, OverrideView | null>);
  expect(changes.map(({ before }) => before)).toEqual([null, ...changes.slice(0, 4).map(({ after }) => after)]);
});

test("a bad override is refused with its cause", async () => {
  const set = (input: object, userId = student.id, actor = ta) =>
    expect(setOverride(actor, assignmentId, userId, { score: 1, reason: "x", ...input })).rejects;
  await set({ score: 1.005 }).toThrow(/two decimals/);
  await set({ score: -1 }).toThrow(/negative/);
  await set({ score: 1e12 }).toThrow(/at most/);
  await set({ score: "5" }).toThrow(/number of points/);
  await set({ reason: " " }).toThrow(/"reason"/);
  await set({}, ta.id).toThrow(/on the staff/);
  await set({}, (await enrol((await createCourse(assignment)).courseId, "student")).id).toThrow(/no such person/);
  await set({}, student.id, student).toThrow(/Only the course's staff/);
  expect(await audit()).toEqual([]);
});

test("the totals leave out what students have not had, and keep what was hidden after they worked on it", async () => {
  const add = (name: string) => addAssignment(database(), courseId, { ...assignment, name });
  const [future, withdrawn] = [await add("future"), await add("withdrawn")];
  const { id: draft } = await database().assignment.create({
    data: { courseId, name: "draft", title: "Draft", statement: "", starter: "", position: -1 },
  });
  await storeWork(ta, future, reportOf(100));
  await storeWork(student, withdrawn, reportOf(137.25));
  await database().assignment.update({ where: { id: future }, data: { releaseAt: new Date("2999-01-01") } });
  await database().assignment.update({ where: { id: withdrawn }, data: { listed: false } });
  expect(await readGradebook(ta, courseId)).toMatchObject({
    assignments: [{ id: assignmentId }, { id: withdrawn }],
    unreleased: [{ id: draft }, { id: future }],
    maxTotal: 274.5,
    students: [{ grades: [{ score: null }, { score: 137.25 }], total: 137.25, percent: 50 }],
  });
  expect(await readStudentHistory(ta, courseId, student.id)).toMatchObject({ maxTotal: 274.5, percent: 50 });
  expect(await readAssignmentReport(ta, draft)).toMatchObject({ maxScore: null, summary: null, tests: [] });
  expect(await listRegrades(ta, draft)).toMatchObject({ latestVersion: null, submissions: 0 });
  await expect(setOverride(ta, draft, student.id, { score: 1, reason: "x" })).rejects.toThrow(/Publish/);
});

test("hiding an assignment keeps its overrides in the totals, unless its release is still to come", async () => {
  await setOverride(ta, assignmentId, student.id, { score: 80, reason: "Oral exam" });
  const totalWith = async (data: object) => {
    await database().assignment.update({ where: { id: assignmentId }, data });
    return (await readGradebook(ta, courseId)).students[0].total;
  };
  expect(await totalWith({ listed: false })).toBe(80);
  expect(await totalWith({ releaseAt: new Date("2999-01-01") })).toBe(0);
});

test("a dropped student is out of the gradebook, and their history explains the grade", async () => {
  const [dueAt, lateUntil] = ["2026-03-01T12:00Z", "2026-03-09T12:00Z"].map((time) => new Date(time));
  await database().course.update({ where: { id: courseId }, data: { graceDays: 1 } });
  await database().assignment.update({ where: { id: assignmentId }, data: { dueAt, lateUntil, latePenalty: 1000 } });
  const late = await storeWork(student, assignmentId, reportOf(90), "2026-03-04T10:00:00Z");
  await storeWork(student, assignmentId, undefined, "2026-03-05T10:00:00Z");
  expect((await readGradebook(ta, courseId)).students[0].grades).toMatchObject([
    { score: 72, daysLate: 3, ungraded: 1 },
  ]);
  await drop(student);
  expect(await readGradebook(ta, courseId)).toMatchObject({ students: [], dropped: [{ id: student.id }] });
  expect(await readStudentHistory(ta, courseId, student.id)).toMatchObject({
    student: { dropped: true },
    total: 72,
    graceDays: { allowed: 1, spent: 1 },
    assignments: [
      {
        counted: { submissionId: late.id, earned: 90, graceDays: 1, penalty: 18, score: 72 },
        submissions: [
          { daysLate: 4, results: [{ status: "queued" }] },
          { daysLate: 3, results: [{ score: 90, suiteVersion: 1, counts: true }] },
        ],
      },
    ],
  });
});

test("a report counts each student's counting submission once", async () => {
  const [second, third, dropped] = await Promise.all(
    ["B", "C", "D", "E"].map((name) => enrol(courseId, "student", name)),
  );
  const failing = (score: number, first: Parameters<typeof testResult>, next: Parameters<typeof testResult>) =>
    reportOf(score, [testResult(...first), testResult(...next)]);
  const race = failing(1, ["One", "failed", "race"], ["Two", "failed", "race"]);
  for (const person of [student, ta, dropped]) await storeWork(person, assignmentId, race);
  await drop(dropped);
  await storeWork(student, assignmentId, failing(137.24, ["One", "proved"], ["Two", "failed", "deadlock"]));
  await storeWork(second, assignmentId, failing(10, ["One", "failed", "deadlock"], ["Two", "failed", "deadlock"]));
  await storeWork(third, assignmentId, failing(0, ["One", "skipped"], ["Two", "failed", "livelock"]));
  await setOverride(ta, assignmentId, third.id, { score: 140, reason: "Extra credit" });
  const report = await readAssignmentReport(ta, assignmentId);
  expect(report).toMatchObject({
    summary: { mean: 95.74, median: 137.24, lowest: 10, highest: 140 },
    counted: 3,
    tests: [
      { name: "Two", students: 3, failed: 3, notRun: 0 },
      { name: "One", students: 3, failed: 1, notRun: 1 },
    ],
    violations: [
      { kind: "deadlock", students: 2 },
      { kind: "livelock", students: 1 },
    ],
    students: [{ submissions: 2 }, { score: 10 }, { overridden: true }, { name: "E", score: null, submissions: 0 }],
  });
  expect(report.distribution.map(({ students }) => students)).toEqual([1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1]);
});
