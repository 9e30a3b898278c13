// A class that is read in several queries and shown on several pages, against the plainest way to grade it.
import { parse } from "csv-parse/sync";
import { readSheet } from "read-excel-file/node";
import { beforeAll, expect, test } from "vitest";
import { seedCourse } from "../../bench/large-course.ts";
import type { Actor } from "../../server/access/actor.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { exportGrades } from "../../server/exports/export-grades.ts";
import { fillGrades } from "../../server/exports/fill-grades.ts";
import { readGradebookOutline, readGradebookPage } from "../../server/grades/gradebook-page.ts";
import { NO_SECTION, type GradebookView } from "../../server/grades/gradebook-view.ts";
import { readGradebook, withGradebook, type Gradebook } from "../../server/grades/gradebook.ts";
import { standingsOf } from "../../server/grades/standing.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { jsonInTurns } from "../../server/support/json-in-turns.ts";
import { Terms } from "../../server/terms/terms.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { failForGood, reportOf, storeWork } from "../support/graded-work.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

type Student = Gradebook["students"][number];

const PLAN = { title: "Many", loginPrefix: "s", students: 110, assignments: 6, submissions: 1400, burst: 20 };

let staff: Actor;
let courseId: string;
let assignmentIds: string[];
let elsewhere: string;
let whole: Gradebook;

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
  const other = await createCourse(tinySpinLock());
  elsewhere = other.assignmentId;
  staff = await enrol(other.courseId, "instructor");
  const samples = [0, 12.5, 60, 99.99, 100].map((score) => ({ source: "", report: reportOf(score) }));
  ({ courseId, assignmentIds } = await seedCourse(staff.email, PLAN, samples));

  const student = (n: number) => database().user.findUniqueOrThrow({ where: { email: `s${n}@example.edu` } });
  await storeWork(await student(2), assignmentIds[0]);
  await failForGood((await storeWork(await student(70), assignmentIds[1])).resultId);
  await database().enrollment.updateMany({ where: { login: "s3" }, data: { droppedAt: new Date() } });
  await database().enrollment.updateMany({ where: { login: { in: ["s4", "s100"] } }, data: { section: null } });
  await database().result.updateMany({ where: { score: 0 }, data: { rejected: true } });
  // Hidden, and in the total of one student on the last page alone.
  const { id: hidden } = await database().assignment.update({
    where: { id: await addAssignment(database(), courseId, tinySpinLock()) },
    data: { listed: false },
  });
  const userId = (await student(109)).id;
  await database().override.create({ data: { assignmentId: hidden, userId, score: 4200, reason: "Oral exam" } });
  whole = await readGradebook(staff, courseId);
});

test("every grade is what the rules make of the stored rows", async () => {
  const assignments = await database().assignment.findMany({
    where: { courseId },
    orderBy: { position: "asc" },
    include: {
      extensions: true,
      overrides: true,
      submissions: { orderBy: [{ receivedAt: "asc" }, { id: "asc" }], include: { results: true } },
    },
  });
  expect(whole.students).toHaveLength(109);
  for (const { id, grades } of whole.students) {
    const isOwn = ({ userId }: { userId: string }) => userId === id;
    const works = assignments.map((assignment) => ({
      terms: new Terms(assignment, "America/New_York", assignment.extensions.find(isOwn)),
      override: assignment.overrides.find(isOwn) ?? null,
      attempts: assignment.submissions.filter(isOwn).map(({ id, receivedAt, results: [{ score, rejected }] }) => ({
        id,
        receivedAt: receivedAt.getTime(),
        worth: score,
        rejected,
      })),
    }));
    expect(grades).toMatchObject(
      standingsOf(works, 3).map(({ score, counted, attempts }) => ({
        score: score === null ? null : score / 100,
        daysLate: counted?.daysLate ?? 0,
        ungraded: attempts.filter(({ worth }) => worth === null).length,
      })),
    );
  }
  const all = whole.students.flatMap(({ grades }) => grades);
  expect(all.filter(({ ungraded }) => ungraded > 0)).toHaveLength(2);
  expect(all.filter(({ daysLate }) => daysLate > 0).length).toBeGreaterThan(10);
});

/** Every page has the whole class's columns. */
async function readAllPages(view: Partial<GradebookView>): Promise<Student[]> {
  const students = [];
  for (let number = 1; ; number++) {
    const asked = { search: "", section: "", sort: "", ...view, page: String(number) };
    const shown = await readGradebookPage(staff, courseId, asked);
    expect(shown).toMatchObject({ assignments: whole.assignments, maxTotal: whole.maxTotal, enrolled: 109 });
    students.push(...shown.students);
    if (students.length >= shown.page.total) return students;
  }
}

const ascending = (valueOf: (student: Student) => number | null) =>
  whole.students.toSorted((a, b) => (valueOf(a) ?? -1) - (valueOf(b) ?? -1));

test("the pages, in any order, add up to the gradebook", async () => {
  expect(whole.assignments).toHaveLength(7);
  expect(await readAllPages({})).toEqual(whole.students);
  expect(await readAllPages({ sort: "-name" })).toEqual(whole.students.toReversed());
  expect(await readAllPages({ sort: "-total" })).toEqual(ascending(({ total }) => -total));
  expect(await readAllPages({ sort: "percent" })).toEqual(ascending(({ percent }) => percent));
  expect(await readAllPages({ sort: assignmentIds[5] })).toEqual(ascending(({ grades }) => grades[5].score));
  expect(await readAllPages({ sort: "section" })).toEqual(ascending(({ section }) => Number(section?.slice(4) ?? 0)));
  expect(await readAllPages({ sort: elsewhere })).toEqual(whole.students);
  expect((await readGradebookOutline(staff, courseId)).assignments).toEqual(whole.assignments);
});

test("a search and a section cover the whole class", async () => {
  const logins = async (view: Partial<GradebookView>) => (await readAllPages(view)).map(({ login }) => login);
  expect(await logins({ search: "0110 STÚDENT" })).toEqual(["s110"]);
  expect(await logins({ section: NO_SECTION })).toEqual(["s4", "s100"]);
  expect(await logins({ section: "Lab 2", search: "student 01" })).toEqual(["s1", "s101"]);
  expect(await logins({ search: "s3@" })).toEqual([]);
});

test("large files, which are written in turns, hold the same grades", async () => {
  const download = async (format: string) =>
    (await exportGrades(staff, courseId, new URLSearchParams({ format }))).bytes;
  const scores = whole.students.map(({ grades, total }) => [...grades.map(({ score }) => score), total]);
  const scoresIn = (rows: unknown[][]) => rows.slice(1).map((cells) => cells.slice(2, -2));
  expect(scoresIn(await readSheet(await download("xlsx")))).toEqual(scores);
  const csv = await download("csv");
  expect(csv.lastIndexOf("\uFEFF")).toBe(0);
  expect(scoresIn(parse(csv, { bom: true }))).toEqual(scores.map((row) => row.map((score) => String(score ?? ""))));
  const { students, ...outline } = whole;
  expect(String(await jsonInTurns(outline, "students", students, (student) => student))).toBe(JSON.stringify(whole));
});

test("a large upload is read in a thread, and refused as a small one is", async () => {
  const { bytes } = await exportGrades(staff, courseId, new URLSearchParams({ format: "blackboard" }));
  const blankLines = Buffer.from("\r\n".repeat(10_000));
  const fill = (file: Buffer) => fillGrades(staff, courseId, Buffer.concat([file, blankLines]), new URLSearchParams());
  expect((await fill(bytes)).download?.bytes.toString()).toBe(bytes.toString());
  await expect(fill(Buffer.concat([Buffer.from("%PDF-"), bytes]))).rejects.toMatchObject({
    kind: "invalid",
    message: expect.stringContaining("The file is a PDF."),
  });
});

test("whole gradebooks are worked on one at a time, and a page does not wait for them", async () => {
  const events: string[] = [];
  let second: Promise<unknown> | undefined;
  await withGradebook(staff, courseId, async () => {
    second = withGradebook(staff, courseId, async () => events.push("second"));
    for (const sort of ["", assignmentIds[0]]) {
      await readGradebookPage(staff, courseId, { search: "", section: "", sort, page: "" });
    }
    events.push("first");
  });
  await second;
  expect(events).toEqual(["first", "second"]);
});
