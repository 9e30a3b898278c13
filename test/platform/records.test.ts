import { parse } from "csv-parse/sync";
import { beforeAll, beforeEach, expect, test } from "vitest";
import type { GradeReport, TestResult } from "../../grader/suite/report.ts";
import type { Actor } from "../../server/access/actor.ts";
import { hashPassword } from "../../server/accounts/passwords.ts";
import { findUserByPassword } from "../../server/accounts/users.ts";
import { exportGrades } from "../../server/exports/export-grades.ts";
import { claimJob, recordFault } from "../../server/jobs/leases.ts";
import { listCourses } from "../../server/pages/list-courses.ts";
import { openAssignment } from "../../server/pages/open-assignment.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { readSubmission } from "../../server/submissions/read-submission.ts";
import { finishResult, loadResultTask } from "../../server/submissions/results.ts";
import { submit } from "../../server/submissions/submit.ts";
import { publishSuite } from "../../server/suites/add-version.ts";
import { HIDDEN_NAME, spinLockWithHiddenTest } from "../support/assignments.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";

const assignment = spinLockWithHiddenTest();
let courseId: string;
let assignmentId: string;
let student: Actor;
let instructor: Actor;

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
});

beforeEach(async () => {
  ({ courseId, assignmentId } = await createCourse(assignment));
  student = await enrol(courseId, "student");
  instructor = await enrol(courseId, "instructor");
});

function report(visible: number, hidden = 0, message = "Visible message"): GradeReport {
  const tests: TestResult[] = [
    { name: "Visible", verdict: "failed", score: visible, maxScore: 100, message, visibility: "visible", trace: null },
    {
      name: HIDDEN_NAME,
      verdict: "failed",
      score: hidden,
      maxScore: 37.25,
      message: "Secret",
      visibility: "hidden",
      trace: null,
    },
  ];
  return { formatVersion: 1, score: visible + hidden, maxScore: 137.25, diagnostics: [], tests };
}

async function submitAs(actor: Actor, graded?: GradeReport) {
  const id = await submit(actor, assignmentId, `source ${crypto.randomUUID()}`);
  const { id: resultId } = await database().result.findFirstOrThrow({ where: { submissionId: id } });
  if (graded) await finishResult(resultId, graded);
  return { id, resultId };
}

async function csvRows(): Promise<string[][]> {
  return parse((await exportGrades(instructor, courseId, {})).bytes, { bom: true });
}

test("the CSV has each student's best total, students who submitted nothing, and no staff", async () => {
  const absent = await enrol(courseId, "student", "Absent student");
  const zero = await enrol(courseId, "student", "Zero student");
  for (const graded of [report(90), report(70.1, 20.2), report(10), undefined]) await submitAs(student, graded);
  await submitAs(zero, report(0));
  await submitAs(instructor, report(100));
  expect(await csvRows()).toEqual([
    ["Name", "Email", assignment.name, "Total", "Student ID", "Section"],
    ["Absent student", absent.email, "", "0", "", ""],
    ["Test student", student.email, "90.3", "90.3", "", ""],
    ["Zero student", zero.email, "0", "0", "", ""],
  ]);
});

test.for([
  ["=1+1", "'=1+1"],
  ["@SUM(A1)", "'@SUM(A1)"],
  ['Étudiant, "two\nlines"', 'Étudiant, "two\nlines"'],
])("the name %j stays text in the CSV", async ([name, cell]) => {
  const { email } = await enrol(courseId, "student", name);
  expect(await csvRows()).toContainEqual([cell, email, "", "0", "", ""]);
});

test("nothing that a student can read depends on a hidden test", async () => {
  await submitAs(student, report(60));
  const { id } = await submitAs(student, report(50, 37.25));
  const views = [
    await readSubmission(student, id),
    await openAssignment(student, assignmentId),
    await listCourses(student),
  ];
  expect(views).toMatchObject([
    { score: 50, maxScore: 100, tests: [{ name: "Visible" }], hasHiddenTests: true },
    { score: 60, maxScore: 100, submissions: [{ score: 50, maxScore: 100 }, { score: 60 }] },
    [{ assignments: [{ score: 60, maxScore: 100, submissionCount: 2 }] }],
  ]);
  expect(JSON.stringify(views)).not.toMatch(/Secret|":(37|87|137)\.25/);
});

test("a report with a NUL or a lone surrogate is stored", async () => {
  const { id } = await submitAs(student, report(1, 0, "a\0b\ud83d 🔒"));
  expect(await readSubmission(student, id)).toMatchObject({ tests: [{ message: "a\uFFFDb\uFFFD 🔒" }] });
});

test("a job that is delivered again changes no finished result", async () => {
  const { id, resultId } = await submitAs(student, report(40));
  expect(await claimJob(resultId)).toBeNull();
  await finishResult(resultId, report(99));
  await recordFault(resultId, "late");
  expect(await readSubmission(student, id)).toMatchObject({ status: "graded", score: 40 });
});

test("a submission is graded by an exact copy of the suite that was published when it arrived", async () => {
  const first = await submitAs(student);
  await publishSuite(database(), assignmentId, { ...assignment, suite: { ...assignment.suite, tests: [] } });
  const second = await submitAs(student);
  const { problem, suite } = assignment;
  await claimJob(first.resultId);
  expect(JSON.stringify((await loadResultTask(first.resultId)).assignment)).toBe(JSON.stringify({ problem, suite }));
  expect(await readSubmission(student, first.id)).toMatchObject({ suiteVersion: 1, status: "running" });
  expect(await readSubmission(student, second.id)).toMatchObject({ suiteVersion: 2, status: "queued" });
});

test("the database refuses a changed submission or suite, and a second result that counts", async () => {
  const { id, resultId } = await submitAs(student);
  const { suiteVersionId } = await database().result.findUniqueOrThrow({ where: { id: resultId } });
  await expect(database().submission.update({ where: { id }, data: { source: "" } })).rejects.toThrow("never changes");
  await expect(
    database().suiteVersion.update({ where: { id: suiteVersionId }, data: { maxScore: 1 } }),
  ).rejects.toThrow("never changes");
  const another = (counts: true | null) =>
    database().job.create({
      data: { kind: "regrade", priority: 0, result: { create: { submissionId: id, suiteVersionId, counts } } },
    });
  await expect(another(true)).rejects.toThrow("Unique constraint");
  await expect(another(null)).resolves.toMatchObject({ status: "queued" });
});

test("signing in takes the email in any case, and only the right password", async () => {
  await database().user.update({ where: { id: student.id }, data: { passwordHash: await hashPassword("right") } });
  const { id, name, email } = student;
  expect(await findUserByPassword(` ${email.toUpperCase()} `, "right")).toEqual({ id, name, email, sessionEpoch: 0 });
  expect(await findUserByPassword(email, "wrong")).toBeNull();
  expect(await findUserByPassword(instructor.email, "")).toBeNull();
  expect(await findUserByPassword("\0", "right")).toBeNull();
});
