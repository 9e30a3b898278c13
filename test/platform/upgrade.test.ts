import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../grader/support/package-root.ts";
import { findUserByToken, issueToken } from "../../server/accounts/tokens.ts";
import { setDeadlines } from "../../server/deadlines/deadline-settings.ts";
import { readGradebook } from "../../server/grades/gradebook.ts";
import { openAssignment } from "../../server/pages/open-assignment.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { readSubmission } from "../../server/submissions/read-submission.ts";
import { fullMarks, spinLockWithHiddenTest } from "../support/assignments.ts";
import { enrol, insertRow, startPostgres, useDatabase } from "../support/database.ts";
import { scratchFolder } from "../support/scratch.ts";

const FIRST = "20261221000000_courses_and_submissions";
const [user, course, assignment, version, graded, rejected] = [1, 2, 3, 4, 5, 6].map(
  (number) => `00000000-0000-7000-8000-00000000000${number}`,
);

test("what was stored under the first schema opens whole under the latest", async () => {
  const url = await startPostgres();
  useDatabase(url);
  const folder = scratchFolder();
  cpSync(join(packageRoot, "prisma/migrations", FIRST), join(folder, FIRST), { recursive: true });
  await migrate(folder);

  const insert = (table: string, row: object) => insertRow(url, table, row);
  const { problem, suite, name, title, statement, starter } = spinLockWithHiddenTest();
  const texts = { name, title, statement, starter };
  const report = fullMarks({ ...texts, problem, suite });
  const refusal = { ...report, score: 0, tests: [], diagnostics: [{ line: 1, column: 1, message: "No" }] };
  await insert("User", { id: user, email: "old@example.edu", name: "Old\r\nstu\u001b\u009bdent\u202e " });
  const kept = "Zoë می\u200cرود";
  await insert("User", { id: course, email: "kept@example.edu", name: kept });
  await insert("User", { id: version, email: "blank@example.edu", name: "\u0007" });
  await insert("Course", { id: course, title: "Old\tcourse" });
  await insert("Enrollment", { courseId: course, userId: user, role: "student" });
  await insert("Assignment", { id: assignment, courseId: course, position: 0, ...texts });
  const points = { maxScore: 13_725, visibleMaxScore: 10_000 };
  await insert("SuiteVersion", { id: version, assignmentId: assignment, version: 1, problem, suite, ...points });
  for (const [id, result] of [
    [graded, { score: 13_725, visibleScore: 10_000, report }],
    [rejected, { score: 0, visibleScore: 0, report: refusal }],
  ] as const) {
    await insert("Submission", { id, assignmentId: assignment, userId: user, source: "source" });
    const links = { submissionId: id, suiteVersionId: version };
    await insert("Result", { id, ...links, counts: true, status: "graded", ...result });
  }

  await migrate();
  const student = (await findUserByToken(await issueToken(database(), user)))!;
  const names = await database().user.findMany({ orderBy: { id: "asc" } });
  expect(names.map(({ name }) => name)).toEqual(["Old student", kept, "blank"]);
  expect(await database().course.findFirst()).toMatchObject({ title: "Old course", archived: false });
  const instructor = await enrol(course, "instructor");
  await setDeadlines(instructor, assignment, { attemptLimit: 2, counting: "latest" });
  expect(await openAssignment(student, assignment)).toMatchObject({ state: "open", score: 100, attemptsLeft: 1 });
  expect(await readSubmission(instructor, graded)).toMatchObject({ source: "source", tests: report.tests });
  expect((await readGradebook(instructor, course)).students).toMatchObject([{ name: "Old student", total: 137.25 }]);
});
