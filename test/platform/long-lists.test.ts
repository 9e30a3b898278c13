import { beforeAll, expect, test, vi } from "vitest";
import { ifPaged } from "../../app/_lib/if-paged.ts";
import { seedCourse, type SeededCourse } from "../../bench/large-course.ts";
import type { Actor } from "../../server/access/actor.ts";
import { listPeople } from "../../server/courses/list-people.ts";
import { findMembers } from "../../server/courses/members.ts";
import { pageOfPeople } from "../../server/courses/page-of-people.ts";
import { loadAssignmentStandings } from "../../server/grades/assignment-standings.ts";
import { loadStandings } from "../../server/grades/load-standings.ts";
import { openHistory } from "../../server/pages/open-assignment.ts";
import { pageOfSubmissions } from "../../server/pages/page-of-submissions.ts";
import { readAssignmentReport } from "../../server/statistics/assignment-report.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { pageOf } from "../../server/support/paging.ts";
import { query, startPostgres, useDatabase } from "../support/database.ts";
import { reportOf, storeWork, testResult } from "../support/graded-work.ts";

const PLAN = { title: "Long", loginPrefix: "s", students: 130, assignments: 8, submissions: 2500, burst: 60 };
let instructor: Actor;
let course: SeededCourse;

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
  instructor = await database().user.create({ data: { name: "Instructor", email: "instructor@example.edu" } });
  const hidden = { ...testResult("Hidden", "passed"), score: 10, visibility: "hidden" as const };
  const samples = [20, 55, 90].map((score) => ({
    source: "source",
    report: reportOf(score, [...reportOf(score - 10).tests, hidden]),
  }));
  course = await seedCourse(instructor.email, PLAN, samples);
});

test.for([
  [undefined, 1, [0, 1]],
  ["2", 2, [2, 3]],
  ["9", 3, [4]],
  ["-1", 1, [0, 1]],
  ["2.5", 2, [2, 3]],
  ["last", 1, [0, 1]],
] as const)("asking for page %s gives page %d", ([wanted, number, rows]) => {
  expect(pageOf([0, 1, 2, 3, 4], wanted, 2)).toEqual({ rows, page: { number, size: 2, total: 5 } });
});

test("one assignment's standings are the gradebook's, also where earlier work took the grace days", async () => {
  const { courseId, assignmentIds } = course;
  const [whole, students] = [await loadStandings(courseId), await findMembers(courseId, { role: "student" })];
  let shortOfGrace = 0;
  for (const [column, id] of assignmentIds.entries()) {
    const { of } = await loadAssignmentStandings({ id, courseId });
    for (const student of students) {
      const { graceAvailable, ...expected } = whole.of(student.id)[column];
      expect(of(student.id)).toEqual({ ...expected, graceAvailable: expect.any(Number) });
      if (expected.counted?.penalty && graceAvailable < 3) shortOfGrace++;
    }
  }
  expect(shortOfGrace).toBeGreaterThan(0);
});

test("the pages of submissions hold each once, and every page has the one that counts", async () => {
  const whole = await openHistory(instructor, course.assignmentIds.at(-1)!, course.firstStudent.id);
  const pages = [1, 2, 3].map((number) => pageOfSubmissions(whole, number));
  expect(pages.flatMap(({ submissions }) => submissions)).toEqual(whole.submissions);
  for (const { submissions, offPage } of pages) {
    expect(submissions.length).toBeLessThanOrEqual(25);
    const counting = [...submissions, ...offPage].filter(({ mark }) => mark === "counts");
    expect(counting).toMatchObject([{ id: whole.counted!.submissionId }]);
  }
});

test("a search of people covers those who are not on the first page", async () => {
  const people = await listPeople(instructor, course.courseId);
  const groups = { current: 131, students: 130, staff: 1, dropped: 0 };
  expect(pageOfPeople(people, 2)).toMatchObject({ members: people.slice(100), groups });
  expect(pageOfPeople(people, 1, { q: "0129 stu" }).members).toMatchObject([{ login: "s129" }]);
  expect(pageOfPeople(people, 1, { section: "Lab 11", group: "students" }).page.total).toBe(7);
  expect(() => pageOfPeople(people, 1, { group: "everyone" })).toThrow('The option "group" is wrong');
});

test("a page number that is wrong is refused before anything is done", async () => {
  const load = vi.fn();
  await expect(ifPaged(new URLSearchParams("page=0"), load, pageOf)).rejects.toThrow('The option "page" is wrong');
  expect(load).not.toHaveBeenCalled();
});

test("a seeded result's visible score leaves out the hidden tests", async () => {
  const scores = await database().result.groupBy({ by: ["score", "visibleScore"], orderBy: { score: "asc" } });
  expect(scores).toEqual([2000, 5500, 9000].map((score) => ({ score, visibleScore: score - 1000 })));
});

test("every result has an outline, whether it was stored before the upgrade or after, and a damaged one fails neither", async () => {
  const id = course.assignmentIds[0];
  await database().assignment.update({ where: { id }, data: { dueAt: null, lateUntil: null, counting: "latest" } });
  const student = await database().user.findUniqueOrThrow({ where: { id: course.firstStudent.id } });
  const tests = [testResult("Holds", "proved"), testResult("Hangs", "failed", "deadlock")];
  await storeWork(student, id, reportOf(0, tests), "2099-01-01T00:00:00Z");
  const report = await readAssignmentReport(instructor, id);
  expect(report.violations).toEqual([{ kind: "deadlock", students: 1 }]);

  const withName = (name: string) => `{"formatVersion": 1, "tests": [{"name": "${name}"}]}`;
  const damaged = [
    "null",
    "[]",
    '{"tests": 3}',
    '{"formatVersion": 1e999999}',
    ...["\\u0000", "\\ud800"].map(withName),
  ];
  for (const text of damaged) {
    const { resultId } = await storeWork(student, course.assignmentIds[1], reportOf(0));
    await database().$executeRaw`UPDATE "Result" SET report = ${text}::text::json WHERE id = ${resultId}::uuid`;
  }
  await query(
    process.env.DATABASE_URL!,
    `DROP FUNCTION report_outline CASCADE; DELETE FROM _prisma_migrations WHERE migration_name LIKE '%_report_outlines'`,
  );
  expect(await migrate()).toHaveLength(1);
  expect(await readAssignmentReport(instructor, id)).toEqual(report);
  expect(await database().$queryRaw`SELECT id FROM "Result" WHERE outline IS NULL`).toHaveLength(damaged.length);
});
