import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { disguise } from "../../bench/disguise.ts";
import { makeUpClass } from "../../bench/similar-class.ts";
import { loadAssignment, loadExamples, sourceOf } from "../../grader/formats.ts";
import { compareWorks } from "../../grader/similarity/compare.ts";
import { deleteAssignment } from "../../server/assignments/delete-assignment.ts";
import { finishComparison, loadComparison, startComparison } from "../../server/similarity/comparison-job.ts";
import { readPair } from "../../server/similarity/read-pair.ts";
import { readSimilarity } from "../../server/similarity/read-report.ts";
import { zipSubmissions } from "../../server/similarity/submissions-zip.ts";
import { safePaths } from "../../server/similarity/zip-paths.ts";
import { database } from "../../server/storage/database.ts";
import { axeViolations } from "../support/axe.ts";
import { chromiumPath, hydrated, launchChromium, reload, signIn, visit } from "../support/browser.ts";
import { createCourse, enrol, useDatabase } from "../support/database.ts";
import { reportOf, storeSource } from "../support/graded-work.ts";
import { pauseWorker, startSite, type Site } from "../support/site.ts";

const buffer = loadAssignment("bounded-buffer");
const REFERENCE = loadExamples("bounded-buffer").references[0];
const RARE = loadExamples("lazy-set").references[0].source;

let site: Site;

beforeAll(async () => {
  site = await startSite();
  useDatabase(site.databaseUrl());
});

async function newCourse() {
  const { courseId, assignmentId: id } = await createCourse(buffer);
  async function handIn(name: string, source: string) {
    const student = await enrol(courseId, "student", name);
    await database().submission.create({ data: { assignmentId: id, userId: student.id, source } });
    return student;
  }
  return { courseId, id, handIn, ta: await enrol(courseId, "ta") };
}

test.skipIf(!chromiumPath)("a TA compares a class, reads a pair, and downloads the work", async () => {
  const { courseId, id, handIn } = await newCourse();
  const { id: userId } = await database().user.findUniqueOrThrow({ where: { email: site.demo().accounts.ta.email } });
  await database().enrollment.create({ data: { courseId, userId, role: "ta" } });
  for (const work of makeUpClass("bounded-buffer", "typescript", 1, 30, 1).works)
    await handIn(`Student ${work.id}`, work.source);
  await handIn("Student <b>30</b>", disguise(REFERENCE.source));

  const page = await (await launchChromium()).newPage();
  async function inspect(name: string) {
    for (const [width, colorScheme] of [
      [375, "dark"],
      [1280, "light"],
    ] as const) {
      await page.setViewportSize({ width, height: 900 });
      await page.emulateMedia({ colorScheme });
      expect(await axeViolations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      const folder = process.env.SCREENSHOTS;
      if (folder) await page.screenshot({ path: `${folder}/similarity-${name}-${colorScheme}.png` });
    }
  }
  await signIn(page, site, "ta");
  await visit(page, `${site.url}/assignments/${id}/similarity`);
  await page.getByRole("button", { name: "Compare submissions" }).click();
  await page.getByText("Compared 31 submissions").waitFor();
  const top = page.getByRole("table", { name: "Pairs" }).getByRole("link").first();
  expect(await top.textContent()).toMatch(/^Student (0 and Student 29|29 and Student 0)$/);
  await inspect("list");

  await top.click();
  await page
    .getByRole("button", { name: /^\d+\. In \d+ of 29 others$/ })
    .last()
    .click();
  await expect.poll(() => page.locator("mark[aria-current]").count()).toBe(2);
  await inspect("pair");

  await page.goBack();
  await hydrated(page);
  await page.getByRole("link", { name: /The catalog's references/ }).click();
  await page.getByRole("link", { name: `Student <b>30</b> and ${REFERENCE.file}` }).waitFor();
  expect(await top.textContent()).toContain("Student <b>30</b>");

  await handIn("Student 31", "not a program {");
  await reload(page);
  await page.getByText("This report is out of date").waitFor();
  await page.getByRole("button", { name: "Compare again" }).click();
  await page.getByText("Compared 32 submissions").waitFor();
  expect(await page.getByText("out of date").count()).toBe(0);

  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Those that count" }).click();
  expect(Object.keys(unzipSync(readFileSync(await (await download).path())))).toContain("student-31_32/solution.ts");
});

const jobOf = async (assignmentId: string) =>
  (await database().similarityReport.findUniqueOrThrow({ where: { assignmentId } })).jobId;

async function compare({ id, ta }: Awaited<ReturnType<typeof newCourse>>, maxBytes?: number) {
  pauseWorker(site);
  await startComparison(ta, id);
  const comparison = (await loadComparison(await jobOf(id), maxBytes))!;
  await finishComparison(await jobOf(id), comparison, compareWorks(comparison.task));
  return (await readSimilarity(ta, id)).report!;
}

test("an earlier term is shown only to those who are on its staff now", async () => {
  const [earlier, unrelated, now] = [await newCourse(), await newCourse(), await newCourse()];
  await database().assignment.update({ where: { id: earlier.id }, data: { name: "old-name" } });
  await database().assignment.update({ where: { id: now.id }, data: { copiedFromId: earlier.id } });
  await earlier.handIn("Earlier student", RARE);
  await unrelated.handIn("Unrelated student", RARE);
  const student = await now.handIn("Present student", disguise(RARE));
  const both = { courseId: earlier.courseId, userId: now.ta.id };
  await database().enrollment.create({ data: { ...both, role: "ta" } });

  expect((await compare(now)).rankings.map(({ against }) => against)).toEqual(["class", "catalog", earlier.id]);
  const [pair] = (await readSimilarity(now.ta, now.id, { against: earlier.id })).report!.pairs;
  expect((await readPair(now.ta, now.id, pair.id)).second).toMatchObject({
    name: "Earlier student",
    course: "Test course",
  });
  await expect(readPair(student, now.id, pair.id)).rejects.toMatchObject({ kind: "forbidden" });
  await database().submission.create({ data: { assignmentId: earlier.id, userId: earlier.ta.id, source: RARE } });
  expect((await readSimilarity(now.ta, now.id)).report!.outdated).toBe(false);
  await earlier.handIn("Late student", RARE);
  expect((await readSimilarity(now.ta, now.id)).report!.outdated).toBe(true);

  const colleague = await enrol(now.courseId, "instructor");
  await database().enrollment.updateMany({ where: both, data: { role: "student" } });
  for (const reader of [colleague, now.ta]) {
    expect(JSON.stringify(await readSimilarity(reader, now.id))).not.toMatch(new RegExp(`${earlier.id}|Earlier`));
    await expect(readSimilarity(reader, now.id, { against: earlier.id })).rejects.toMatchObject({ kind: "not-found" });
    await expect(readPair(reader, now.id, pair.id)).rejects.toMatchObject({ kind: "not-found" });
  }
});

test("teammates are no pair, and what does not fit is named", async () => {
  const course = await newCourse();
  const students = [await course.handIn("One", RARE), await course.handIn("Two", RARE)];
  await course.handIn("Long", `// ${"x".repeat(50_000)}`);
  expect(await compare(course, 40_000)).toMatchObject({ pairs: [{ outOf: 0 }], incomplete: [{ name: "Long" }] });
  const members = { create: students.map(({ id }) => ({ assignmentId: course.id, userId: id })) };
  await database().team.create({ data: { assignmentId: course.id, name: "Team", members } });
  expect((await readSimilarity(course.ta, course.id)).report!.outdated).toBe(true);
  expect(await compare(course)).toMatchObject({ pairs: [], incomplete: [], outdated: false });
});

test("former teammates are no pair, though each has since sent their shared work alone", async () => {
  const course = await newCourse();
  const [one, two] = [await course.handIn("One", RARE), await course.handIn("Two", RARE)];
  expect((await compare(course)).pairs).toHaveLength(1);
  const shared = { assignmentId: course.id, receivedAt: new Date(Date.now() - 60_000) };
  const { id } = await database().submission.create({ data: { ...shared, userId: one.id, source: RARE } });
  await database().credit.create({ data: { ...shared, userId: two.id, submissionId: id } });
  expect(await compare(course)).toMatchObject({ compared: 2, pairs: [] });
});

test("a comparison that was replaced saves nothing, and a report does not keep its assignment from being deleted", async () => {
  const course = await newCourse();
  const { id, ta } = course;
  pauseWorker(site);
  await startComparison(ta, id);
  const first = await jobOf(id);
  const comparison = (await loadComparison(first))!;
  await startComparison(ta, id);
  await finishComparison(first, comparison, compareWorks(comparison.task));
  expect(await readSimilarity(ta, id)).toMatchObject({ status: "running", report: null });
  expect(await compare(course)).toMatchObject({ compared: 0, pairs: [] });
  await deleteAssignment(ta, id);
  expect(await database().job.count({ where: { assignmentId: id } })).toBe(0);
});

test("a zip has the work that counts or all of it, with namesakes apart and no formula in its index", async () => {
  const { courseId, id, ta, handIn } = await newCourse();
  const student = await enrol(courseId, "student", "=1+../Ann");
  await storeSource(student, id, "// best", reportOf(90));
  await storeSource(student, id, "// worse", reportOf(10));
  await storeSource(ta, id, "// staff", reportOf(100));
  await handIn(
    "=1+../Ann",
    sourceOf([
      { name: "Aux.java", text: "// one" },
      { name: "p/Zoë.java", text: "// two" },
    ]),
  );
  async function unzipped(which: string) {
    const chunks = [];
    for await (const chunk of (await zipSubmissions(ta, id, { which })).chunks) chunks.push(chunk);
    return Object.fromEntries(
      Object.entries(unzipSync(Buffer.concat(chunks))).map(([path, bytes]) => [path, strFromU8(bytes)]),
    );
  }
  expect(await unzipped("counting")).toEqual({
    "index.csv": expect.stringMatching(/\r\n1-ann_1,'=1\+\.\.\/Ann,.*,yes,.*\r\n1-ann_2,.*,no,/),
    "1-ann_1/solution.ts": "// best",
    "1-ann_2/_Aux.java": "// one",
    "1-ann_2/p/Zoë.java": "// two",
  });
  expect(Object.values(await unzipped("all")).slice(1)).toEqual(["// best", "// worse", "// one", "// two"]);
  await expect(unzipped("some")).rejects.toMatchObject({ kind: "invalid" });
});

test("paths stay inside their folder, and distinct", () => {
  expect(safePaths(["../a.ts", "/b.ts", "C:\\c.ts", "d e.ts", "D_e.ts", "f.ts", "f.ts/g.ts", "nul/h./i.ts"])).toEqual([
    "__/a.ts",
    "_/b.ts",
    "C_/c.ts",
    "d_e.ts",
    "2-D_e.ts",
    "2-f.ts",
    "f.ts/g.ts",
    "_nul/h_/i.ts",
  ]);
});
