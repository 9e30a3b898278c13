import { beforeAll, beforeEach, expect, test } from "vitest";
import { catalogTopics, listAssignments } from "../../grader/formats.ts";
import type { Actor } from "../../server/access/actor.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { setTopic } from "../../server/assignments/topic.ts";
import { exportGrades } from "../../server/exports/export-grades.ts";
import { readGradebook } from "../../server/grades/gradebook.ts";
import { removeOverride, setOverride, type OverrideView } from "../../server/grades/overrides.ts";
import { readStudentHistory } from "../../server/grades/student-history.ts";
import { openAssignment } from "../../server/pages/open-assignment.ts";
import { listCourses } from "../../server/pages/list-courses.ts";
import { listRegrades } from "../../server/regrades/progress.ts";
import { percentOf } from "../../server/scores/percent.ts";
import { readAssignmentReport } from "../../server/statistics/assignment-report.ts";
import { listFailingStudents } from "../../server/statistics/failing-students.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { reportWithHidden, spinLockWithHiddenTest } from "../support/assignments.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { reportOf, storeWork, testResult } from "../support/graded-work.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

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

test("an override on a hidden assignment is in its own student's total alone", async () => {
  const other = await enrol(courseId, "student", "Bo");
  const hidden = await addAssignment(database(), courseId, { ...assignment, name: "hidden" });
  await database().assignment.update({ where: { id: hidden }, data: { listed: false } });
  for (const person of [student, other]) await storeWork(person, assignmentId, reportOf(137.25));
  await setOverride(ta, hidden, student.id, { score: 0, reason: "Oral exam" });
  expect(await readGradebook(ta, courseId)).toMatchObject({
    assignments: [{ inEveryTotal: true }, { inEveryTotal: false }],
    maxTotal: 137.25,
    students: [
      { maxTotal: 274.5, percent: 50 },
      { maxTotal: 137.25, percent: 100 },
    ],
  });
  expect(await readStudentHistory(ta, courseId, student.id)).toMatchObject({ percent: 50 });
  expect(await readStudentHistory(ta, courseId, other.id)).toMatchObject({
    percent: 100,
    assignments: [{ inTotal: true }, { inTotal: false }],
  });

  const download = async (query: object) => (await exportGrades(ta, courseId, query)).bytes.toString();
  expect(await download({ headings: "titles" })).toMatch(/,Total,Out of,.*,0,137.25,274.5,.*,,137.25,137.25,/s);
  expect(await download({ headings: "titles", assignment: "hidden" })).toContain(",Total (out of 137.25),");
  expect(await download({})).toContain(",hidden,Total,Student ID,");
  expect(JSON.parse(await download({ format: "json" })).students).toMatchObject([
    { maxTotal: 274.5 },
    { maxTotal: 137.25 },
  ]);
});

const inHours = (hours: number) => new Date(Date.now() + hours * 3_600_000);

/** One grace day, and a second assignment that is a day late now. The first was due 100 hours ago. */
async function addLateSecond(firstClosesIn: number): Promise<string> {
  const second = await addAssignment(database(), courseId, { ...assignment, name: "second", title: "Second" });
  await database().course.update({ where: { id: courseId }, data: { graceDays: 1 } });
  const set = (id: string, due: number, closes: number) =>
    database().assignment.update({
      where: { id },
      data: { dueAt: inHours(due), lateUntil: inHours(closes), latePenalty: 1000 },
    });
  await set(assignmentId, -100, firstClosesIn);
  await set(second, -2, 46);
  return second;
}

test("two students whose hidden results differ are told the same, though their grace days differ", async () => {
  const second = await addLateSecond(-76);
  const other = await enrol(courseId, "student", "Bo");
  const [onTime, late] = [-101, -99].map((hours) => inHours(hours).toISOString());
  const told: string[] = [];
  for (const person of [student, other]) {
    await storeWork(person, assignmentId, reportWithHidden(100, 0), onTime);
    await storeWork(person, assignmentId, reportWithHidden(100, person === student ? 37.25 : 0), late);
    const views = [listCourses(person), openAssignment(person, assignmentId), openAssignment(person, second)];
    told.push(JSON.stringify(await Promise.all(views)).replace(/[\da-f-]{36}/g, "ID"));
  }
  expect(told[1]).toBe(told[0]);
  expect(await listCourses(student)).toMatchObject([{ graceDaysLeft: 1, graceDaysHeld: 1 }]);
  expect(await readStudentHistory(ta, courseId, student.id)).toMatchObject({ graceDays: { spent: 1 } });
  expect(await readStudentHistory(ta, courseId, other.id)).toMatchObject({ graceDays: { spent: 0 } });
});

test("a released score is not official while hidden results elsewhere may have its grace day", async () => {
  await addLateSecond(-76);
  const open = await addAssignment(database(), courseId, tinySpinLock());
  const data = { dueAt: inHours(-50), lateUntil: inHours(-26), latePenalty: 1000, gradesReleased: true };
  await database().assignment.update({ where: { id: open }, data });
  await storeWork(student, open, reportOf(10), inHours(-49).toISOString());
  const grade = async () => (await openAssignment(student, open)).grade;
  expect(await grade()).toEqual({ score: 10, maxScore: 10, basis: "all-tests", isOfficial: true });
  for (const hours of [-101, -99]) {
    await storeWork(student, assignmentId, reportWithHidden(100, 0), inHours(hours).toISOString());
  }
  expect(await grade()).toMatchObject({ score: 10, isOfficial: false });
});

test("an earlier assignment that still takes late work holds its days, and warns before it takes them", async () => {
  const second = await addLateSecond(100);
  const lateness = async (id: string) => (await openAssignment(student, id)).lateness;
  const heldFor = [{ title: assignment.title, cause: "open" }];
  expect(await lateness(second)).toMatchObject({ graceDays: 0, penaltyPercent: 10, heldDays: 1, heldFor });
  await storeWork(student, second, reportWithHidden(100, 0));
  expect(await lateness(assignmentId)).toMatchObject({ graceDays: 1, heldDays: 0, mayTakeFrom: ["Second"] });

  await storeWork(student, assignmentId);
  await database().assignment.update({ where: { id: assignmentId }, data: { listed: false } });
  expect(await lateness(second)).toMatchObject({ heldFor: [{ title: null, cause: "results" }] });
});

test("a submission that scores no less than the one that counts is marked with the reason", async () => {
  await addLateSecond(-52);
  await database().assignment.update({ where: { id: assignmentId }, data: { counting: "latest", maxGraceDays: 0 } });
  for (const [hours, score] of [
    [-103, 0],
    [-102, 100],
    [-101, 50],
    [-99, 100],
    [-50, 100],
  ]) {
    await storeWork(student, assignmentId, reportWithHidden(score, 0), inHours(hours).toISOString());
  }
  const marks = (await openAssignment(student, assignmentId)).submissions.map(({ mark }) => mark);
  expect(marks.toReversed()).toEqual([null, "replaced", "counts", "late", "after-close"]);
});

test("each of the catalog's assignments has a topic, and staff can change or clear one", async () => {
  expect([...catalogTopics()].flatMap(([name, topic]) => (topic ? name : [])).sort()).toEqual(listAssignments());
  const topicAfter = async (topic: string) => {
    await setTopic(ta, assignmentId, { topic });
    return (await listCourses(student))[0].assignments[0].topic;
  };
  expect(await topicAfter(" Week\n1 ")).toBe("Week 1");
  expect(await topicAfter("")).toBeNull();
  await expect(topicAfter("x".repeat(81))).rejects.toThrow(/at most 80/);
  expect(await audit()).toMatchObject([{ details: { after: "Week 1" } }, { details: { before: "Week 1" } }]);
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
  const failed = async (failure: Parameters<typeof listFailingStudents>[2]) =>
    (await listFailingStudents(ta, assignmentId, failure)).map(({ name, tests }) => [name, ...tests]);
  expect(await failed({ test: "One" })).toEqual([["B", "One"]]);
  expect(await failed({ violation: "deadlock" })).toEqual([
    ["Ada", "Two"],
    ["B", "One", "Two"],
  ]);
  expect(await failed({ test: "\0" })).toEqual([]);
  await expect(listFailingStudents(student, assignmentId, { test: "One" })).rejects.toThrow(/staff/);
  expect(report.distribution.map(({ students }) => students)).toEqual([1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1]);
});
