import { beforeAll, beforeEach, expect, test } from "vitest";
import type { Actor } from "../../server/access/actor.ts";
import type { Review } from "../../server/audit/audited.ts";
import { updateCourse } from "../../server/courses/course-settings.ts";
import { readDeadlines, setDeadlines } from "../../server/deadlines/deadline-settings.ts";
import { listExtensions, removeExtension, setExtension } from "../../server/deadlines/extensions.ts";
import type { GradeMoves } from "../../server/grades/grade-moves.ts";
import { readGradebook } from "../../server/grades/gradebook.ts";
import { removeOverride, setOverride } from "../../server/grades/overrides.ts";
import { reviewGradeMoves } from "../../server/grades/review-moves.ts";
import { plainLine } from "../../server/input.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { enrol, startPostgres, useDatabase } from "../support/database.ts";
import { reportOf, storeWork } from "../support/graded-work.ts";
import { createLateCourse } from "../support/late-course.ts";

type Change = (review: Review) => Promise<unknown>;

let course: Awaited<ReturnType<typeof createLateCourse>>;
let staff: Actor;

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
});

beforeEach(async () => {
  course = await createLateCourse();
  staff = await enrol(course.courseId, "instructor");
});

const withOptions = (query: string, change: Change) => reviewGradeMoves(new URLSearchParams(query), change);
const preview = (change: Change) => withOptions("dryRun=true", change) as Promise<GradeMoves>;
const auditRows = () => database().auditEntry.count({ where: { courseId: course.courseId } });

const CHANGES: [string, Change, string[]][] = [
  ["an extension", (review) => setExtension(staff, course.first, course.ada.id, { days: 1 }, review), ["Ada lower"]],
  [
    "an earlier due time",
    (review) => setDeadlines(staff, course.first, { dueAt: "2020-02-27T12:00" }, review),
    ["Ben lower"],
  ],
  [
    "a later end",
    (review) => setDeadlines(staff, course.first, { dueAt: "2020-03-05T12:00", lateUntil: null }, review),
    ["Ada higher"],
  ],
  ["no late work", (review) => setDeadlines(staff, course.second, { lateUntil: null }, review), ["Ada lower"]],
  ["no grace days", (review) => updateCourse(staff, course.courseId, { graceDays: 0 }, review), ["Ada lower"]],
  [
    "an override",
    (review) => setOverride(staff, course.first, course.ben.id, { score: 81, reason: "Style" }, review),
    ["Ben higher"],
  ],
  [
    "a higher penalty that nobody pays",
    (review) => setDeadlines(staff, course.second, { latePenaltyPercent: 50 }, review),
    [],
  ],
];

test.for(CHANGES)(
  "the preview of %s changes nothing, and is what the gradebook then shows",
  async ([, change, who]) => {
    const before = await readGradebook(staff, course.courseId);
    const { students, fingerprint } = await preview(change);
    expect(students.map(({ name, direction }) => `${name} ${direction}`)).toEqual(who);
    expect(await readGradebook(staff, course.courseId)).toEqual(before);
    expect(await auditRows()).toBe(0);

    await withOptions(`expect=${fingerprint}`, change);
    expect(await auditRows()).toBe(1);
    const after = await readGradebook(staff, course.courseId);
    for (const [row, { id, grades, total, percent }] of after.students.entries()) {
      const was = before.students[row];
      const moves = students.find((student) => student.id === id);
      const foretold = after.assignments.map((assignment, column) => {
        const move = moves?.assignments.find(({ id }) => id === assignment.id);
        return move ? move.after.score : was.grades[column].score;
      });
      expect(grades.map(({ score }) => score)).toEqual(foretold);
      expect(moves?.total.after ?? { score: was.total, percent: was.percent }).toMatchObject({ score: total, percent });
    }
  },
);

test("a preview holds while other work comes in, but not once it would move other grades", async () => {
  const change: Change = (review) => setDeadlines(staff, course.second, { lateUntil: null }, review);
  const { fingerprint } = await preview(change);
  await storeWork(course.ada, course.first, reportOf(10), "2020-03-01T10:00:00Z");
  expect(await preview(change)).toMatchObject({ fingerprint });
  await storeWork(course.ben, course.second, reportOf(70), "2020-04-02T10:00:00Z");
  await expect(withOptions(`expect=${fingerprint}`, change)).rejects.toMatchObject({
    kind: "conflict",
    field: "expect",
  });
  expect((await readDeadlines(staff, course.second)).lateUntil).not.toBeNull();
});

test("a preview lists work that it would shut out before it is graded", async () => {
  await storeWork(course.ben, course.second, undefined, "2020-04-02T10:00:00Z");
  const { students } = await preview((review) => setDeadlines(staff, course.second, { lateUntil: null }, review));
  const assignments = [{ title: "Queues", before: { ungraded: 1 }, after: { ungraded: 0 } }];
  expect(students).toMatchObject([{ name: "Ada" }, { name: "Ben", direction: "lower", assignments }]);
});

test("a misspelt dry run is refused, and a student gets no preview", async () => {
  const by =
    (actor: Actor): Change =>
    (review) =>
      setDeadlines(actor, course.second, { lateUntil: null }, review);
  await expect(withOptions("dry_run=true", by(staff))).rejects.toThrow('no option "dry_run"');
  await expect(preview(by(course.ben))).rejects.toMatchObject({ kind: "forbidden" });
  expect(await auditRows()).toBe(0);
});

test("of simultaneous edits from the same page one is saved, and it can be sent again", async () => {
  const edit = (graceDays: number) => updateCourse(staff, course.courseId, { graceDays, expected: { graceDays: 1 } });
  const outcomes = await Promise.allSettled([2, 3, 4, 5].map(edit));
  const saved = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? outcome.value.graceDays : []));
  expect(saved).toHaveLength(1);
  await expect(edit(saved[0])).resolves.toMatchObject({ graceDays: saved[0] });
  await expect(edit(9)).rejects.toThrow(`changed the grace days (now ${saved[0]})`);
  await expect(updateCourse(staff, course.courseId, { expected: { id: "" } })).rejects.toThrow('cannot hold "id"');
});

test("an old page cannot remove a changed extension or override, or set a time in a zone that has changed", async () => {
  const { courseId, first, ada } = course;
  await setExtension(staff, first, ada.id, { days: 3 });
  await expect(removeExtension(staff, first, ada.id, { expected: { days: 1 } })).rejects.toThrow("days (now 3)");
  expect(await listExtensions(staff, first)).toHaveLength(1);
  await setOverride(staff, first, ada.id, { score: 5, reason: "Second" });
  const removal = { reason: "Mistake", expected: { score: 5, reason: "First" } };
  await expect(removeOverride(staff, first, ada.id, removal)).rejects.toThrow('reason (now "Second")');
  await updateCourse(staff, courseId, { timeZone: "Asia/Tokyo" });
  const release = { releaseAt: "2020-01-01T09:00", expected: { releaseAt: null, timeZone: "UTC" } };
  await expect(setDeadlines(staff, first, release)).rejects.toThrow("time zone (now Asia/Tokyo)");
});

test("an expected time is an instant, however it is written", async () => {
  const { courseId, first } = course;
  const move = (dueAt: string, expected: object) => setDeadlines(staff, first, { dueAt, expected });
  const { dueAt } = await readDeadlines(staff, first);
  await updateCourse(staff, courseId, { timeZone: "America/New_York" });
  await expect(move("2020-03-01T09:00", { dueAt, timeZone: "UTC" })).rejects.toThrow(
    "Someone has changed the course's time zone (now America/New_York) since",
  );
  await move("2020-03-01T08:00", { dueAt });
  await move("2020-03-01T09:00", { dueAt: "2020-03-01T08:00" });
  await expect(move("2020-03-01T10:00", { dueAt: "2020-03-01T09:00Z" })).rejects.toThrow("changed the due time");
});

test("a title loses control and reordering characters, and keeps the joiners and marks that scripts need", async () => {
  const rename = (title: string) => updateCourse(staff, course.courseId, { title });
  expect(await rename(" Op\u202eerating\r\nsys\u0007\u001b\u009b\u2066tems ")).toMatchObject({
    title: "Operating systems",
  });
  await expect(rename("\u202e\u0007")).rejects.toThrow("must not be empty");
  const name = "علی\u200cرضا\u200f 👩\u200d💻";
  expect(plainLine(name)).toBe(name);
});
