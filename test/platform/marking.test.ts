import { beforeAll, beforeEach, expect, test } from "vitest";
import { loadAssignment } from "../../grader/suite/catalog.ts";
import { loadExamples } from "../../grader/suite/examples.ts";
import { grade } from "../../grader/suite/grade.ts";
import type { Actor } from "../../server/access/actor.ts";
import { failurePatternOf, keyOfPattern } from "../../server/marking/failure-pattern.ts";
import { listGroups, openGroup } from "../../server/marking/groups.ts";
import { listEntries } from "../../server/marking/list-entries.ts";
import { takeNextUnmarked } from "../../server/marking/next-unmarked.ts";
import { openEntry } from "../../server/marking/open-entry.ts";
import { reportPresence } from "../../server/marking/presence.ts";
import { addComment } from "../../server/marks/comments.ts";
import { saveRubric } from "../../server/marks/rubric.ts";
import { setMark } from "../../server/marks/set-mark.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { spinLockWithHiddenTest } from "../support/assignments.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { reportOf, storeWork, testResult } from "../support/graded-work.ts";

const NAMED = { names: "shown" };
const DEADLOCKED = reportOf(0, [testResult("Only", "failed", "deadlock")]);
const RACING = reportOf(0, [testResult("Only", "failed", "race")]);

let courseId: string;
let id: string;
let ta: Actor;

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
});

beforeEach(async () => {
  ({ courseId, assignmentId: id } = await createCourse(spinLockWithHiddenTest()));
  ta = await enrol(courseId, "ta", "First TA");
});

async function handIn(name: string, report = DEADLOCKED) {
  const student = await enrol(courseId, "student", name);
  return { ...student, work: (await storeWork(student, id, report)).id };
}

const addRubric = () =>
  saveRubric(ta, id, { revision: 0, criteria: [{ id: "style", title: "Style", points: 5 }], questions: [] });
const labels = async (query = {}) => (await listEntries(ta, id, { ...NAMED, ...query })).rows.map(({ label }) => label);

test("a team is one entry, and each filter finds its work", async () => {
  await addRubric();
  const [ada, ben, cy] = [await handIn("Ada"), await handIn("Ben"), await handIn("Cy")];
  const dee = await enrol(courseId, "student", "Dee");
  await enrol(courseId, "student", "Absent");
  const { receivedAt } = await database().submission.findUniqueOrThrow({ where: { id: ada.work } });
  await database().credit.create({ data: { submissionId: ada.work, userId: dee.id, assignmentId: id, receivedAt } });
  for (const { work } of [ada, ben]) await setMark(ta, work, "style", { points: 0 });
  await database().secondLook.create({ data: { submissionId: ben.work, userId: ben.id, reason: "Please" } });
  const before = await listEntries(ta, id, NAMED);
  const later = await storeWork(ben, id, reportOf(50));

  const { rows, counts, withoutWork } = await listEntries(ta, id, NAMED);
  expect(rows).toMatchObject([
    { label: "Ada, Dee", state: "marked" },
    { label: "Ben", state: "earlier", submissionId: later.id, key: before.rows[1].key, hasOpenSecondLook: true },
    { label: "Cy", state: "unmarked", submissionId: cy.work },
  ]);
  expect([counts, withoutWork]).toEqual([{ all: 3, unmarked: 1, earlier: 1, "second-look": 1 }, 1]);
  expect(await labels({ show: "earlier" })).toEqual(["Ben"]);
  expect(await labels({ find: "dee" })).toEqual(["Ada, Dee"]);
  const open = await openEntry(ta, id, rows[0].key, { ...NAMED, show: "unmarked" });
  expect(open).toMatchObject({ position: 1, previous: null, next: rows[2].key });
  await expect(listEntries(ta, id, { show: "some" })).rejects.toThrow('"show"');
});

test("without names, no answer holds anything of a student's, and neither order nor search tells", async () => {
  const students = [];
  for (let n = 10; n < 22; n++) students.push(await handIn(`Student ${n}`));
  const list = await listEntries(ta, id, {});
  const groups = await listGroups(ta, id, {});
  const answers = [
    list,
    groups,
    await openGroup(ta, id, groups.rows[0].key, {}),
    await openEntry(ta, id, list.rows[0].key, {}),
  ];
  const told = JSON.stringify(answers);
  expect(students.flatMap(({ id, name, email }) => [id, name, email]).filter((own) => told.includes(own))).toEqual([]);
  // The order of names is also that of accounts and of handing in. A chance match has odds of 1 in 12!.
  expect(list.rows.map(({ submissionId }) => submissionId)).not.toEqual(students.map(({ work }) => work));
  expect((await listEntries(ta, id, { find: "Student" })).rows).toEqual([]);
  await expect(openEntry(ta, id, list.rows[0].key, NAMED)).rejects.toThrow("no such work");
});

test("those who ask at once get different work, and what is left or forgotten is free again", async () => {
  const colleagues = [ta, await enrol(courseId, "ta", "Second TA"), await enrol(courseId, "ta", "Third TA")];
  const [ada, ben, cy] = [await handIn("Ada"), await handIn("Ben"), await handIn("Cy")];
  await addComment(ta, id, { text: "With no rubric, this marks it.", places: [{ submissionId: cy.work }] });
  const taken = await Promise.all(colleagues.map((actor) => takeNextUnmarked(actor, id, NAMED)));
  const keys = (await listEntries(ta, id, NAMED)).rows.map(({ key }) => key);
  expect(taken.map(({ key }) => key).sort()).toEqual([keys[0], keys[1], null].sort());
  const [holder, idle] = [keys[0], null].map((key) => colleagues[taken.findIndex((next) => next.key === key)]);
  expect(await takeNextUnmarked(idle, id, NAMED)).toEqual({ key: null, withColleagues: 2 });

  expect(await reportPresence(idle, id, { submissionId: ada.work, open: false })).toEqual({
    colleagues: [holder.name],
  });
  await reportPresence(holder, id, { submissionId: ada.work, open: false });
  expect((await takeNextUnmarked(idle, id, { ...NAMED, after: keys[2] })).key).toBe(keys[0]);
  await database().markingPresence.updateMany({ where: { submissionId: ben.work }, data: { seenAt: new Date(0) } });
  expect((await takeNextUnmarked(idle, id, { ...NAMED, after: keys[0] })).key).toBe(keys[1]);

  const other = await createCourse(spinLockWithHiddenTest());
  const outsider = await enrol(other.courseId, "ta");
  const sent = { submissionId: ada.work, open: true };
  await expect(reportPresence(outsider, other.assignmentId, sent)).rejects.toThrow("no such submission");
});

test("groups hold the failing work that counts, largest first", async () => {
  const [ada, ben] = [await handIn("Ada"), await handIn("Ben")];
  await handIn("Cy", RACING);
  await storeWork(await handIn("Mended", RACING), id, reportOf(100));
  await addComment(ta, id, { text: "Lock in order.", places: [{ submissionId: ada.work }] });
  const { rows } = await listGroups(ta, id, NAMED);
  expect(rows).toMatchObject([
    { size: 2, commented: 1, pattern: { tests: [{ name: "Only", kind: "deadlock" }] } },
    { size: 1, commented: 0 },
  ]);
  expect(await openGroup(ta, id, rows[0].key, NAMED)).toMatchObject({
    submissionIds: [ada.work, ben.work],
    comments: [{ text: "Lock in order.", members: 1 }],
  });
});

test("two mistakes with one test and one kind of violation differ, whatever their names and lines", async () => {
  const buffer = loadAssignment("bounded-buffer");
  const only = buffer.suite.tests.find(({ name }) => name === "No deadlock or lost wake-up")!;
  const assignment = { ...buffer, suite: { ...buffer.suite, tests: [{ ...only, requires: [] }] } };
  const keys = [];
  for (const name of ["one-condition-one-signal", "signals-only-when-it-was-empty"]) {
    const { source } = loadExamples("bounded-buffer").wrong.find(({ file }) => file === `wrong/${name}.ts`)!;
    const fields = new Set([...source.matchAll(/this\.(\w+)/g)].map(([, field]) => field));
    const renamed = `\n\n// Moved\n${source.replace(/\w+/g, (word) => (fields.has(word) ? `my_${word}` : word))}`;
    const [pattern, twin] = [await grade(source, assignment), await grade(renamed, assignment)].map(failurePatternOf);
    expect(pattern!.tests).toEqual([{ name: only.name, kind: "lost-wake-up" }]);
    expect(twin).toEqual(pattern);
    keys.push(keyOfPattern(pattern!));
  }
  expect(keys[0]).not.toBe(keys[1]);
});
