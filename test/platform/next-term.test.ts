import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { loadAssignment, loadExamples, packageRoot } from "../../grader/formats.ts";
import type { Actor } from "../../server/access/actor.ts";
import { hashPassword } from "../../server/accounts/passwords.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { editContent } from "../../server/assignments/content.ts";
import { createAssignment } from "../../server/assignments/create-assignment.ts";
import { listOutdated, readCatalogUpdate, takeCatalogUpdate } from "../../server/next-term/catalog-update.ts";
import { copyCourse, previewCopy } from "../../server/next-term/copy-course.ts";
import { scheduleOf } from "../../server/next-term/plan-copy.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { publishSuite } from "../../server/suites/add-version.ts";
import { loadDraft, storeDraft } from "../../server/suites/stored-draft.ts";
import { hashText } from "../../server/support/hash.ts";
import { chromiumPath, fillSignIn, launchChromium, visit } from "../support/browser.ts";
import { enrol, query, startPostgres, useDatabase } from "../support/database.ts";
import { startSite } from "../support/site.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

/** Each column of these tables is either the same in a copy, or set anew. A new column must be added to one list. */
// prettier-ignore
const COPIED: Record<string, { same: string; anew: string }> = {
  Course: { same: "emailDomain timeZone graceDays", anew: "id title archived createdAt copiedFromId" },
  Assignment: {
    same: "name title statement starter javaStatement javaStarter position topic latePenalty maxGraceDays lateMayImprove counting attemptLimit teamMode teamSize rubricPoints",
    anew: "id courseId copiedFromId listed releaseAt dueAt lateUntil gradesReleased",
  },
  SuiteVersion: {
    same: "problem suite languages maxScore visibleMaxScore afterDeadlineMaxScore afterReleaseMaxScore",
    anew: "id assignmentId version publishedAt publishedById",
  },
  SuiteDraft: { same: "problem suite flaws", anew: "assignmentId revision savedAt savedById" },
  Solution: { same: "kind name source", anew: "id assignmentId" },
  Rubric: { same: "revision criteria questions", anew: "assignmentId" },
  CatalogOrigin: { same: "name problem suite hashes", anew: "assignmentId" },
  SavedProgram: { same: "title source property memory outcome savedAt", anew: "id courseId authorId shared" },
};

/** The other tables that refer to one of those. */
const LEFT_BEHIND = [
  // People, and what concerns them
  ...["Enrollment", "AuditEntry", "Mail", "Extension", "Override", "Team", "TeamInvitation"],
  // Their work, and its marking
  ...["Submission", "Result", "Regrade", "SolutionDraft", "ScratchDraft", "Answer", "Mark", "Comment"],
  // What can be run again
  ...["Job", "Run", "ScratchRun", "Trial", "MutantTrial", "SimilarityReport"],
  // Links to a learning management system
  ...["LtiContext", "LtiResourceLink", "LmsColumn"],
];

const NEW_YORK = "America/New_York";
const spinLock = loadAssignment("spin-lock");
const older = { problem: spinLock.problem, suite: { ...spinLock.suite, tests: spinLock.suite.tests.slice(0, -1) } };
const retitled = { ...older, suite: { ...older.suite, tests: [{ ...older.suite.tests[0], name: "Our own test" }] } };
const WRONG = `wrong/${loadExamples("spin-lock")
  .wrong.find(({ file }) => file.endsWith(".ts"))!
  .file.split("/")
  .at(-1)}`;

let url: string, courseId: string, id: string, instructor: Actor;

beforeAll(async () => {
  useDatabase((url = await startPostgres()));
  await migrate();
});

beforeEach(async () => {
  const data = { title: "Autumn", timeZone: NEW_YORK, graceDays: 3, emailDomain: "example.edu" };
  ({ id: courseId } = await database().course.create({ data }));
  instructor = await enrol(courseId, "instructor");
  ({ id } = await createAssignment(instructor, courseId, { catalog: "spin-lock" }));
});

const saveDraft = (content: typeof older, assignmentId = id) =>
  storeDraft(database(), assignmentId, instructor.id, { ...content, revision: 7, flaws: [] });

/** As if it had been taken when the catalog had one test and one wrong solution fewer, and another statement. */
async function makeOld(): Promise<void> {
  const where = { assignmentId: id };
  const hashes = (await database().catalogOrigin.findUniqueOrThrow({ where })).hashes as Record<string, string>;
  delete hashes[WRONG];
  Object.assign(hashes, { statement: hashText("Old statement"), "wrong/retired.ts": hashText("// Retired") });
  await database().catalogOrigin.update({ where, data: { hashes, suite: older.suite as object } });
  await database().assignment.update({ where: { id }, data: { statement: "Old statement" } });
  await database().solution.updateMany({
    where: { ...where, kind: "wrong", name: WRONG.split("/")[1] },
    data: { name: "retired.ts", source: "// Retired" },
  });
  await publishSuite(database(), id, older, instructor.id);
}

describe("a copy of a course", () => {
  test("has every column and table listed as copied or as left behind", async () => {
    const referring = await query(
      url,
      `SELECT DISTINCT t.relname AS name FROM pg_constraint JOIN pg_class t ON t.oid = conrelid JOIN pg_class target ON target.oid = confrelid
       WHERE target.relname = ANY($1)`,
      [Object.keys(COPIED)],
    );
    expect(referring.map(({ name }) => name).sort()).toEqual([...Object.keys(COPIED), ...LEFT_BEHIND].sort());
    for (const [table, { same, anew }] of Object.entries(COPIED)) {
      const columns = await query(url, "SELECT column_name FROM information_schema.columns WHERE table_name = $1", [
        table,
      ]);
      expect(columns.map((row) => row.column_name).sort(), table).toEqual(`${same} ${anew}`.split(" ").sort());
    }
  });

  test("holds what is listed as copied, and nothing that is listed as left behind", async () => {
    const student = await enrol(courseId, "student");
    await database().assignment.update({
      where: { id },
      data: {
        ...{
          listed: true,
          gradesReleased: true,
          topic: "Locks",
          latePenalty: 1000,
          maxGraceDays: 1,
          lateMayImprove: true,
        },
        ...({
          counting: "latest",
          attemptLimit: 5,
          teamMode: "students",
          teamSize: 3,
          rubricPoints: 500,
          position: 4,
        } as const),
        ...{ releaseAt: new Date("2090-10-02T09:00-04:00"), dueAt: new Date("2090-10-16T23:59-04:00") },
        rubric: { create: { revision: 2, criteria: [{ id: "c" }], questions: [{ id: "q" }] } },
        submissions: { create: { userId: student.id, source: "source" } },
        extensions: { create: { userId: student.id, days: 1 } },
        teams: { create: { name: "Team" } },
      },
    });
    await publishSuite(database(), id, older, instructor.id);
    await saveDraft(retitled);
    const program = { title: "Race", shared: true, source: "source", memory: "sc", outcome: { z: 1, a: 2 } };
    await database().savedProgram.create({ data: { ...program, courseId, authorId: instructor.id } });
    await database().course.update({ where: { id: courseId }, data: { archived: true } });
    const options = { title: "Spring", days: 91 };
    await expect(copyCourse(instructor, courseId, options)).rejects.toThrow("you teach no open one");
    await database().course.create({
      data: { title: "Open", enrollments: { create: { userId: instructor.id, role: "instructor" } } },
    });

    const totals = () =>
      Promise.all(
        LEFT_BEHIND.map(async (table) => (await query(url, `SELECT count(*)::int FROM "${table}"`))[0].count),
      );
    const before = await totals();
    const { id: copyId } = await copyCourse(instructor, courseId, options);
    const grown = (await totals()).flatMap((total, index) =>
      total > before[index] ? [[LEFT_BEHIND[index], total - before[index]]] : [],
    );
    expect(Object.fromEntries(grown)).toEqual({ Enrollment: 1, AuditEntry: 3 });
    await expect(copyCourse(instructor, courseId, options)).rejects.toThrow("a course with this title already");

    const copy = await database().assignment.findFirstOrThrow({
      where: { courseId: copyId },
      include: { course: { include: { programs: true } } },
    });
    expect(copy).toMatchObject({
      ...{ copiedFromId: id, listed: true, gradesReleased: false, lateUntil: null },
      ...{ releaseAt: new Date("2091-01-01T09:00-05:00"), dueAt: new Date("2091-01-15T23:59-05:00") },
      course: { title: "Spring", archived: false, copiedFromId: courseId, programs: [{ shared: false }] },
    });
    for (const [table, { same, anew }] of Object.entries(COPIED)) {
      const columns = same.split(" ").map((column) => `"${column}"::text`);
      const key = ["assignmentId", "courseId", "id"].find((column) => anew.split(" ").includes(column));
      const order = table === "SuiteVersion" ? "version DESC LIMIT 1" : columns.join();
      const rowsOf = (...owners: string[]) =>
        query(url, `SELECT ${columns} FROM "${table}" WHERE "${key}" = ANY($1) ORDER BY ${order}`, [owners]);
      const originals = await rowsOf(courseId, id);
      expect(originals, table).not.toEqual([]);
      expect(await rowsOf(copyId, copy.id), table).toEqual(originals);
    }
  });

  test("keeps no draft that is the same as the latest version", async () => {
    await saveDraft(spinLock);
    const copy = await copyCourse(instructor, courseId, { title: "Spring", days: 0 });
    expect(await database().suiteDraft.count({ where: { assignment: { courseId: copy.id } } })).toBe(0);
  });

  test("shows nothing early, and says where the clocks change a time", async () => {
    const plan = (times: object, days: number, showUndated = false) =>
      scheduleOf(
        { listed: true, releaseAt: null, dueAt: null, lateUntil: null, ...times },
        { days, showUndated },
        NEW_YORK,
      );
    expect([plan({}, 7).listed, plan({}, 7, true).listed, plan({ listed: false }, 7, true).listed]).toEqual([
      false,
      true,
      false,
    ]);
    for (const key of ["releaseAt", "dueAt"]) {
      expect(plan({ [key]: new Date("2020-01-01") }, 7, true)).toMatchObject({
        listed: false,
        notes: ["A new date is in the past."],
      });
    }
    // The clocks go forward on 12 March 2090.
    const releaseAt = new Date("2090-03-05T02:30-05:00");
    expect(plan({ releaseAt }, 7)).toMatchObject({
      listed: true,
      notes: [expect.stringContaining("skip 02:30 on the new day, so it becomes 03:30")],
    });
    expect(plan({ releaseAt, dueAt: new Date("2090-03-05T03:00-05:00") }, 7).listed).toBe(false);

    await database().assignment.update({ where: { id }, data: { dueAt: new Date(Date.now() - 200 * 86_400_000) } });
    expect(await previewCopy(instructor, courseId)).toMatchObject({
      days: 364,
      assignments: [{ shown: "hidden", notes: [] }],
    });
  });
});

describe("an assignment from the catalog", () => {
  const read = async () => (await readCatalogUpdate(instructor, id))!;
  const take = async (choices: object) =>
    takeCatalogUpdate(instructor, id, { fingerprint: (await read()).fingerprint, ...choices });
  const partsNow = async () => Object.fromEntries((await read()).parts.map(({ key, edited }) => [key, edited]));

  test("has nothing new while only staff have changed it", async () => {
    expect(await read()).toMatchObject({ newer: false, suites: null, parts: [] });
    await saveDraft(retitled);
    await editContent(instructor, id, { statement: "Ours" });
    await database().solution.deleteMany({ where: { assignmentId: id, kind: "wrong" } });
    expect(await read()).toMatchObject({ newer: false, parts: [] });
    expect(await listOutdated(instructor, courseId)).toEqual([]);
  });

  test("takes a newer suite as a draft, with just the chosen parts", async () => {
    await makeOld();
    expect(await listOutdated(instructor, courseId)).toEqual([id]);
    expect(await partsNow()).toEqual({ statement: false, [WRONG]: false, "wrong/retired.ts": false });
    await expect(take({ parts: ["title"] })).rejects.toThrow('no change to "title"');
    await take({ parts: [WRONG, "wrong/retired.ts"] });
    const { suite, published } = await loadDraft(id);
    expect([suite, published]).toEqual([spinLock.suite, { ...older, version: 2 }]);
    expect(await listOutdated(instructor, courseId)).toEqual([]);
    expect(await partsNow()).toEqual({ statement: false });
    await take({ parts: ["statement"] });
    expect(await database().assignment.findUnique({ where: { id } })).toMatchObject({ statement: spinLock.statement });
  });

  test("loses no edit or draft unless staff have seen it and agreed", async () => {
    await makeOld();
    const { fingerprint } = await read();
    await saveDraft(retitled);
    await editContent(instructor, id, { statement: "Ours" });
    await expect(take({ fingerprint, replaceEdits: true })).rejects.toThrow("has changed since you looked");
    expect((await read()).edits).toBe("unpublished");
    await expect(take({ parts: ["statement"] })).rejects.toThrow("changes to the suite and statement");
    expect((await loadDraft(id)).suite).toEqual(retitled.suite);
    await take({ parts: ["statement"], replaceEdits: true });
    const { details } = await database().auditEntry.findFirstOrThrow({ where: { courseId, action: "catalog.take" } });
    expect(details).toMatchObject({
      before: { statement: "Ours", draft: { suiteYaml: expect.stringContaining("Our own test") } },
    });
  });

  test("gets its origin from the migration, if it was made before origins were kept", async () => {
    const edited = await createAssignment(instructor, courseId, { catalog: "spin-lock" });
    await editContent(instructor, edited.id, { statement: "Ours" });
    const demo = await addAssignment(database(), courseId, { ...tinySpinLock(), name: "demo" });
    const namesake = await database().assignment.create({
      data: { courseId, name: "ticket-lock", title: "Ours", statement: "", starter: "", position: 9 },
    });
    await publishSuite(database(), namesake.id, older, instructor.id);
    const recorded = await database().catalogOrigin.findUnique({ where: { assignmentId: id } });
    await database().catalogOrigin.deleteMany();
    const sql = readFileSync(
      join(packageRoot, "prisma/migrations/20270102110200_mail_and_next_term/migration.sql"),
      "utf8",
    );
    await query(url, sql.slice(sql.indexOf("WITH logged")));

    const origins = await database().catalogOrigin.findMany({
      where: { assignment: { courseId } },
      orderBy: { assignmentId: "asc" },
    });
    expect(origins).toMatchObject([recorded!, { assignmentId: edited.id, name: "spin-lock" }, { assignmentId: demo }]);
    expect((await readCatalogUpdate(instructor, edited.id))!.parts).toMatchObject([{ key: "statement", edited: true }]);
    expect(await readCatalogUpdate(instructor, demo)).toBeNull();
  });
});

test.skipIf(!chromiumPath)(
  "in Chromium, an instructor copies a course and takes the catalog's newer suite",
  async () => {
    await makeOld();
    await saveDraft(retitled);
    const times = { releaseAt: new Date("2090-10-02T09:00-04:00"), dueAt: new Date("2090-10-16T23:59-04:00") };
    await database().assignment.update({ where: { id }, data: { listed: true, ...times } });
    await database().user.update({
      where: { id: instructor.id },
      data: { passwordHash: await hashPassword("a password for tests") },
    });
    const site = await startSite({ env: { DATABASE_URL: url, INTERLEAVE_WORKERS: "0" } });
    const page = await (await launchChromium()).newPage();
    await visit(page, `${site.url}/courses/${courseId}/settings`);
    await fillSignIn(page, instructor.email, "a password for tests");
    await page.getByRole("link", { name: "Copy for next term" }).click();
    await page.getByLabel("Title of the new course").fill("Spring");
    await page.getByLabel("The first date").fill("2091-01-01");
    await page.getByRole("cell", { name: "15 Jan 2091, 23:59 EST" }).waitFor();
    await page.getByRole("button", { name: "Make the copy" }).click();
    await page.getByRole("heading", { name: "Spring" }).waitFor();

    await page.getByRole("link", { name: "The catalog has a newer suite" }).click();
    await page.getByText("that were never published").waitFor();
    await page.getByLabel("Differences in Statement").click();
    await page.getByRole("button", { name: "Take what is ticked" }).click();
    await page.getByText("This would replace your staff's changes to the suite").waitFor();
    await page.getByLabel("Replace our own changes").check();
    await page.getByRole("button", { name: "Take what is ticked" }).click();
    await page.getByText("The catalog has other texts or solutions").waitFor();
    const copy = await database().assignment.findFirstOrThrow({ where: { copiedFromId: id } });
    expect([(await loadDraft(copy.id)).suite, (await loadDraft(id)).suite]).toEqual([spinLock.suite, retitled.suite]);
  },
);
