// The staff's pages for a suite, on a site with no worker: the tests give each grading its result.
import { expect as playwrightExpect, type BrowserContext, type Page } from "@playwright/test";
import { afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { loadAssignment } from "../../grader/suite/catalog.ts";
import { NO_FINDINGS } from "../../grader/suite/mutant-findings.ts";
import { editContent, readContent } from "../../server/assignments/content.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { setOverride } from "../../server/grades/overrides.ts";
import { finishRun } from "../../server/runs/runs.ts";
import { database } from "../../server/storage/database.ts";
import { finishResult } from "../../server/submissions/results.ts";
import { publishSuite } from "../../server/suites/add-version.ts";
import { readDraft, saveDraft } from "../../server/suites/drafts.ts";
import { addSolution, editSolution, listSolutions, removeSolution } from "../../server/suites/solutions.ts";
import { listVersions } from "../../server/suites/versions.ts";
import { readTrial } from "../../server/trials/read-trial.ts";
import { startTrial } from "../../server/trials/start-trial.ts";
import { axeViolations } from "../support/axe.ts";
import { chromiumPath, launchChromium, signIn, visit } from "../support/browser.ts";
import { createCourse, enrol, query, useDatabase } from "../support/database.ts";
import { reportOf, storeWork, testResult } from "../support/graded-work.ts";
import { startSite, type Site } from "../support/site.ts";
import { EXCLUSION, tinySpinLock } from "../support/tiny-suite.ts";

const see = playwrightExpect.configure({ timeout: 60_000 });
const ALL_CLEAR = "Every reference gets full marks";

const ESCAPE = {
  reference: "lock.ts",
  line: 7,
  description: "`while` becomes `if`",
  changes: [{ line: 7, before: "while (held) {} // <b>held</b>", after: "if (held) {} // <b>held</b>" }],
  message: "Threads 0 and 1 are both inside the lock.",
  test: {
    name: "Deeper",
    points: 1,
    property: "safety",
    visibility: "hidden",
    scenarios: [{ args: "2", calls: "lock() | lock()" }],
    requires: [loadAssignment("spin-lock").suite.tests[0].name],
  },
};

let site: Site;
let context: BrowserContext;
const incidents: string[] = [];

beforeAll(async () => {
  if (!chromiumPath) return;
  site = await startSite({ env: { INTERLEAVE_WORKERS: "0" } });
  useDatabase(site.databaseUrl());
  context = await (await launchChromium()).newContext({ viewport: { width: 1280, height: 800 } });
  context.on("weberror", (incident) => incidents.push(incident.error().message));
  context.on("dialog", (dialog) => dialog.accept());
  await signIn(await context.newPage(), site, "ta");
});

beforeEach(({ skip }) => skip(!chromiumPath, "Chromium is not installed"));

afterEach(async () => {
  for (const page of context?.pages() ?? []) await page.close();
  expect(incidents.splice(0)).toEqual([]);
});

const suiteWorth = (points: number) => ({ ...tinySpinLock().suite, tests: [{ ...EXCLUSION, points }] });

async function setUp(points = 10) {
  const { courseId, assignmentId: id } = await createCourse({ ...tinySpinLock(), suite: suiteWorth(points) });
  const user = await database().user.findUniqueOrThrow({ where: { email: site.demo().accounts.ta.email } });
  await database().enrollment.create({ data: { role: "ta", courseId, userId: user.id } });
  const colleague = await enrol(courseId, "ta", "Colleague");
  const reference = await addSolution(colleague, id, { kind: "reference", name: "lock", source: "// first" });
  /** By the rows' labels. The rest get nothing. */
  async function finishTrial(scores: Record<string, number>) {
    for (const { runId, label } of (await readTrial(colleague, id))!.rows) {
      const score = scores[label] ?? 0;
      await finishRun(runId, reportOf(score, [testResult("Exclusion", score > 0 ? "proved" : "failed")]));
    }
  }
  return { courseId, id, colleague, reference, finishTrial };
}

async function open(id: string, tab: string): Promise<Page> {
  const page = await context.newPage();
  await visit(page, `${site.url}/assignments/${id}/${tab}`);
  return page;
}

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const region = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
/** Headless pages always have the focus, so nothing else would tell this one. */
const comeBackTo = (page: Page) => page.evaluate(() => window.dispatchEvent(new Event("focus")));
const cellsOf = (page: Page, table: string, row: string) =>
  page.getByRole("table", { name: table }).getByRole("row", { name: row }).getByRole("cell");

test("Publish tells of a trial that runs or has failed, and of a suite that is worth nothing", async () => {
  const { id, colleague, finishTrial } = await setUp();
  await saveDraft(colleague, id, { revision: 0, suite: suiteWorth(20) });
  await startTrial(colleague, id, { revision: 1 });
  const page = await open(id, "suite");
  await see(page).toHaveTitle(`Tests · ${tinySpinLock().title} · Interleave`);
  const dialog = page.getByRole("dialog");
  await press(page, "Publish");
  await see(dialog).toContainText("The trial is still running: 0 of 2 graded.");
  await finishTrial({});
  await see(dialog.getByRole("listitem")).toHaveText([
    /^No reference solution gets full marks/,
    'The reference lock.ts fails "Exclusion".',
  ]);
  await dialog.getByRole("button", { name: "Cancel" }).click();

  await page.getByRole("button", { name: /^Exclusion/ }).click();
  await page.getByLabel("Points").fill("0");
  await press(page, "Publish");
  await see(dialog).toContainText("The tests are worth 0 points in all");
  expect(await listVersions(colleague, id)).toHaveLength(1);
});

test("a trial stops being green once the starter, a solution or the specification changes", async () => {
  const { id, colleague, reference, finishTrial } = await setUp();
  async function tryAgain() {
    await startTrial(colleague, id, { revision: 0 });
    await finishTrial({ "lock.ts": 10 });
  }
  await tryAgain();
  const page = await open(id, "suite");
  const trial = region(page, "Trial");
  await see(trial).toContainText(ALL_CLEAR);
  await page.getByRole("link", { name: "Statement and solutions" }).click();
  await page.getByLabel("Starter", { exact: true }).fill("// another");
  await region(page, "What students get").getByRole("button", { name: "Save" }).click();
  await see(page.getByText("Saved.")).toBeVisible();
  await page.goBack();
  await see(trial).toContainText("It began before a change to the starter.");
  await see(trial).not.toContainText(ALL_CLEAR);

  await tryAgain();
  await comeBackTo(page);
  await see(trial).toContainText(ALL_CLEAR);
  await page.getByRole("heading", { name: "Problem" }).click();
  const { specification } = await readDraft(colleague, id);
  await page.getByLabel("Specification").fill(`${specification}// more`);
  await see(trial).toContainText("It leaves out the latest changes to the draft.");
  await editSolution(colleague, id, reference.id, { source: "// second" });
  await press(page, "Save draft");
  await see(trial).toContainText("It began before a change to the draft and the reference solutions.");
  await see(trial).not.toContainText(ALL_CLEAR);
});

test("with another total, the trial, Publish and the regrade compare what work is worth", async () => {
  const { courseId, id, colleague, finishTrial } = await setUp(110);
  const [before, after] = [
    { Full: 110, Rises: 55, Falls: 88 },
    { Full: 90, Rises: 54, Falls: 63 },
  ];
  const students = [];
  for (const [name, score] of Object.entries(before)) {
    students.push(await enrol(courseId, "student", name));
    await storeWork(students.at(-1)!, id, reportOf(score));
  }
  await setOverride(colleague, id, students[2].id, { score: 45, reason: "Oral exam" });
  await saveDraft(colleague, id, { revision: 0, suite: suiteWorth(90) });
  await startTrial(colleague, id, { revision: 1, students: true });
  await finishTrial({ "lock.ts": 90, ...after });
  const page = await open(id, "suite");
  await see(region(page, "Trial")).toContainText("1 higher, 1 lower, 1 the same");
  await see(cellsOf(page, "Solutions by test", "Rises")).toHaveText([
    /55 \/ 110worth 45 \/ 90/,
    /54 \/ 909 higher/,
    "proved",
  ]);

  await press(page, "Publish");
  await press(page, "Publish version 2");
  await see(cellsOf(page, "Grades that move", "Falls")).toHaveText([/./, "45 / 110", "45 / 90 higher"]);
  await see(cellsOf(page, "Grades that move", "Full")).toHaveText([/./, "110 / 110", "90 / 90"]);
  expect(await listVersions(colleague, id)).toHaveLength(1);
  await press(page, "Make the change");
  await page.getByRole("link", { name: "regrade them" }).click();

  await press(page, "Regrade 3 submissions");
  await see(page.getByRole("dialog")).toContainText("This can raise or lower the grades of 2 students.");
  await see(cellsOf(page, "gets a new result", "Falls")).toHaveText(["45 / 90", "The override stands"]);
  expect(await axeViolations(page)).toEqual([]);
  await press(page, "Start the regrade");
  await see(page.getByText("0 of 3 regraded")).toBeVisible();
  await context.setOffline(true);
  await see(page.getByText("The server is not answering")).toBeVisible();
  for (const [index, score] of Object.values(after).entries()) {
    const where = { regrade: { assignmentId: id }, submission: { userId: students[index].id } };
    await finishResult((await database().result.findFirstOrThrow({ where })).id, reportOf(score));
  }
  await context.setOffline(false);
  await see(page.getByText("Finished. 3 of 3 regraded, 2 scores changed.")).toBeVisible();
  await see(page.getByText("The server is not answering")).toBeHidden();
  await see(cellsOf(page, "Scores before and after", "Full")).toHaveText([/^110 \/ 110/, "90 / 90", "none"]);
  await see(cellsOf(page, "Scores before and after", "Rises").last()).toHaveText("+9");
});

test("deleting an assignment shows whose totals move", async () => {
  const { courseId, id } = await setUp();
  await storeWork(await enrol(courseId, "student", "Ada"), id, reportOf(10));
  const unused = await addAssignment(database(), courseId, { ...tinySpinLock(), name: "unused" });
  const page = await open(unused, "content");
  await press(page, "Delete this assignment");
  await see(cellsOf(page, "Grades that move", "Ada")).toHaveText([
    "Course total",
    "10 / 20 (50%)",
    "10 / 10 (100%) higher",
  ]);
  await press(page, "Make the change");
  await see(page).toHaveURL(`${site.url}/courses/${courseId}`);
  expect(await database().assignment.count({ where: { courseId } })).toBe(1);
});

test("old forms for the statement and a solution keep what another tab has saved", async () => {
  const { id, colleague, reference } = await setUp();
  const [mine, other] = [await open(id, "content"), await open(id, "content")];
  const solutionIn = (page: Page) => region(page, "Reference solutions");
  const save = (page: Page) => solutionIn(page).getByRole("button", { name: "Save" }).click();
  for (const page of [mine, other]) await page.getByText("lock.ts").click();
  await other.getByLabel("Source").fill("// theirs");
  await save(other);
  await see(other.getByText("Saved.")).toBeVisible();
  await mine.getByLabel("File name").fill("a/b");
  await save(mine);
  await see(mine.getByLabel("File name")).toHaveAccessibleDescription(/^Use letters/);
  await mine.getByLabel("File name").fill("renamed");
  await save(mine);
  await see(mine.getByLabel("Source")).toHaveText("// theirs");
  expect(await listSolutions(colleague, id)).toMatchObject([{ name: "renamed.ts", source: "// theirs" }]);

  await editSolution(colleague, id, reference.id, { source: "// newer" });
  await mine.getByLabel("Source").fill("// mine");
  await save(mine);
  await see(solutionIn(mine)).toContainText("Someone has changed the source");
  await see(mine.getByLabel("Source")).toHaveText("// mine");
  await press(other, "Remove");
  await see(solutionIn(other)).toContainText("Someone has changed the");
  expect(await listSolutions(colleague, id)).toMatchObject([{ source: "// newer" }]);

  await removeSolution(colleague, id, reference.id);
  await save(mine);
  await see(solutionIn(mine)).toContainText("renamed.ts has been removed by someone else");
  await press(mine, "Add it again");
  await see(solutionIn(mine)).not.toContainText("has been removed");
  expect(await listSolutions(colleague, id)).toMatchObject([{ name: "renamed.ts", source: "// mine" }]);
  await mine.getByText("renamed.ts").click();
  await mine.getByLabel("Source").fill("// given up");
  await press(mine, "Remove");
  await see(solutionIn(mine)).toContainText("None yet.");

  await editContent(colleague, id, { statement: "Theirs" });
  await other.getByLabel("Title").fill("Mine");
  await region(other, "What students get").getByRole("button", { name: "Save" }).click();
  await see(other).toHaveTitle("Statement and solutions · Mine · Interleave");
  expect(await readContent(colleague, id)).toMatchObject({ title: "Mine", statement: "Theirs" });
});

test("an import says which saved tests it would delete, and a save keeps the parts that it did not change", async () => {
  const { id, colleague } = await setUp();
  const page = await open(id, "suite");
  const names = async () => (await readDraft(colleague, id)).suite.tests.map(({ name }) => name);
  await page.getByRole("heading", { name: "YAML" }).click();
  await press(page, "Fill in from the draft");
  await see(page.getByLabel("suite.yaml")).toContainText("Exclusion");
  await press(page, "Add a test");
  const specification = `${(await readDraft(colleague, id)).specification}// theirs`;
  await saveDraft(colleague, id, { revision: 0, specification });
  await press(page, "Save and try the draft");
  await see(region(page, "Trial")).toContainText("Colleague has saved the draft");
  await press(page, "See their changes");
  await see(page.getByLabel("Differences in specification.ts")).toContainText("// theirs");
  await press(page, "Close");
  // A second save, asked for while the first is on its way, must not put the old specification back either.
  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/suite/draft", (route) => held.then(() => route.continue()), { times: 1 });
  await press(page, "Save my changes over theirs");
  await press(page, "Save and try the draft");
  release();
  await see(region(page, "Trial")).toContainText("0 of 2 graded");
  await see(region(page, "Draft")).toContainText("The draft differs from version 1");
  await see(page.getByText("Colleague has saved")).toHaveCount(0);
  expect(await readDraft(colleague, id)).toMatchObject({ specification });

  await press(page, "Import this text");
  await see(page.getByRole("dialog")).toContainText("The tests have been saved since the box was filled");
  await see(page.getByRole("dialog")).toContainText("Removed: New test");
  expect(await names()).toEqual(["Exclusion", "New test"]);
  await saveDraft(colleague, id, {
    revision: 2,
    suite: { ...suiteWorth(10), tests: [{ ...EXCLUSION, name: "Theirs" }] },
  });
  await press(page, "Replace the draft");
  await see(page.getByText("Colleague has saved the draft since you loaded it, so this was not done.")).toBeVisible();
  await see(page.getByRole("button", { name: /^Theirs/ })).toBeVisible();
  expect(await names()).toEqual(["Theirs"]);
});

test("a banner goes with its cause", async () => {
  const { id } = await setUp();
  const page = await open(id, "suite");
  const alerts = page.getByRole("main").getByRole("alert");
  await page.getByRole("button", { name: /^Exclusion/ }).click();
  await page.getByLabel("Points").fill("ten");
  await press(page, "Save and try the draft");
  await see(alerts).toHaveText([/The draft was not saved/]);
  await see(page.getByText("Needs correcting")).toBeVisible();
  await page.getByLabel("Points").fill("11");
  await see(alerts).toHaveCount(0);
  await see(page.getByText("Needs correcting")).toBeHidden();

  await page.route("**/suite/draft", (route) => route.abort(), { times: 1 });
  await press(page, "Save draft");
  await see(alerts).toHaveText([/The server did not answer/]);
  await press(page, "Save and try the draft");
  await see(region(page, "Trial")).toContainText("0 of 2 graded");
  await see(alerts).toHaveCount(0);
});

test("versions are compared, and a restore first shows what it replaces", async () => {
  const { id, colleague } = await setUp();
  const tests = [
    { ...EXCLUSION, points: 15 },
    { ...EXCLUSION, name: "Second", points: 5 },
  ];
  await publishSuite(database(), id, { ...tinySpinLock(), suite: { ...suiteWorth(10), tests } });
  const page = await open(id, "suite");
  const differences = page.getByRole("list", { name: "Tests that differ" }).getByRole("listitem");
  await press(page, "Compare version 2");
  await see(differences).toHaveText(["Changed: Exclusion", "Added: Second"]);
  await see(page.getByLabel("Differences in suite.yaml")).toContainText(/points: 10.*points: 15/);
  expect(await axeViolations(page)).toEqual([]);
  await page.getByLabel("From").selectOption("draft");
  await see(page.getByText("The two are the same.")).toBeVisible();
  await press(page, "Close");

  await press(page, "Restore to the draft: version 1");
  await see(differences).toHaveText(["Removed: Second", "Changed: Exclusion"]);
  await see(page.getByRole("dialog")).toContainText("no grade moves");
  await press(page, "Replace the draft");
  await see(region(page, "Draft")).toContainText("The draft differs from version 2");
  expect((await readDraft(colleague, id)).maxScore).toBe(10);
});

test("the page opens with a draft and a trial that cannot be read, and staff replace both and try mutants", async () => {
  const id = site.demo().assignments["spin-lock"];
  const values = [id, { formatVersion: 2 }];
  const store = (sql: string) => query(site.databaseUrl(), sql, values);
  await store(`INSERT INTO "Trial" ("assignmentId", "draftRevision", suite) VALUES ($1, 1, $2)`);
  await store(`
    INSERT INTO "SuiteDraft" ("assignmentId", revision, problem, suite, flaws, "savedById", "savedAt")
    SELECT $1, 1, $2, $2, '[]', id, now() FROM "User" LIMIT 1`);
  const page = await open(id, "suite");
  await see(page.getByText("Version 1 is shown in the draft's place")).toBeVisible();
  await see(page.getByText("The last trial cannot be shown")).toBeVisible();
  await page.getByRole("button", { name: "Try the draft" }).click();
  await see(page.getByText(/^0 of \d+ graded/)).toBeVisible();
  await see(page.getByText("cannot be read")).toHaveCount(0);

  // With no worker, the test stands in for one that has found an escape.
  await page.getByRole("button", { name: "Try mutants" }).click();
  await see(page.getByText("Trying mutants")).toBeVisible();
  const findings = { ...NO_FINDINGS, escapes: [ESCAPE] };
  await query(site.databaseUrl(), `UPDATE "MutantTrial" SET findings = $1`, [findings]);
  const offer = page.getByRole("group", { name: ESCAPE.test.name });
  await see(offer).toContainText("<b>held</b>");
  expect(await axeViolations(page)).toEqual([]);
  await offer.getByRole("button", { name: "Add to the draft" }).click();
  await see(offer.getByRole("button", { name: "In the draft" })).toBeDisabled();
  await page.getByRole("button", { name: "Save draft" }).click();
  const draft = async () =>
    (await site.request(`/api/v1/assignments/${id}/suite/draft`, site.demo().accounts.ta.token)).json();
  await expect.poll(async () => (await draft()).suite.tests.at(-1)).toEqual(ESCAPE.test);

  const allClear = page.getByText("No mutant that gets full marks fails");
  await see(page.getByRole("region", { name: "Mutants" })).toContainText("The trial is out of date");
  await press(page, "Try mutants");
  await see(offer).toBeHidden();
  await query(site.databaseUrl(), `UPDATE "Job" SET status = 'done' WHERE kind = 'mutant'`);
  for (const unfinished of [1, 0]) {
    const references = [{ file: "lock.ts", flaw: null, mutants: 1, tried: 1 }];
    const ended = { ...NO_FINDINGS, references, unfinished, caught: 1 - unfinished };
    await query(site.databaseUrl(), `UPDATE "MutantTrial" SET findings = $1`, [ended]);
    await visit(page, page.url());
    await see(page.getByText("could not be judged")).toHaveCount(unfinished);
    await see(allClear).toHaveCount(1 - unfinished);
  }
  await addSolution(await enrol(site.demo().courseId, "ta"), id, { kind: "reference", name: "new", source: "// new" });
  await comeBackTo(page);
  await see(page.getByRole("region", { name: "Mutants" })).toContainText("a change to the reference solutions");
  await see(allClear).toBeHidden();
});

test("a TA adds Java, a given file and a solution, and compares the draft with the version", async () => {
  const { id, colleague } = await setUp();
  const page = await open(id, "suite");
  await page.getByRole("heading", { name: "Languages" }).click();
  await page.getByLabel("Java", { exact: true }).check();
  await press(page, "Save draft");
  await see(page.getByRole("alert").filter({ hasText: "needs a test of race-freedom" })).toBeVisible();

  const suite = { ...suiteWorth(10), tests: [EXCLUSION, { ...EXCLUSION, name: "Races", property: "race-freedom" }] };
  await saveDraft(colleague, id, { revision: 0, suite });
  await comeBackTo(page);
  await press(page, "Load theirs and drop mine");
  await press(page, "Add Java");
  await see(page.getByLabel("Java", { exact: true })).toBeChecked();
  await see(page.getByRole("button", { name: "Add Java" })).toHaveCount(0);

  await page.getByRole("heading", { name: "Given files" }).click();
  const buffer = Buffer.from("\uFEFFinterface Gaté {}\r\n", "utf16le");
  await page.getByLabel("Upload files").setInputFiles({ name: "Gate.txt", mimeType: "text/plain", buffer });
  await see(page.getByLabel("Text", { exact: true })).toContainText("interface Gaté {}");
  await press(page, "Save draft");
  await see(page.getByText("and end it in .ts or .java")).toBeVisible();
  await page.getByLabel("File name").fill("Gate.java");
  await page.getByRole("heading", { name: "Allowed primitives" }).click();
  await page.getByLabel("Java classes to withhold").fill("Semaphore,  ReentrantLock ");
  await press(page, "Save draft");
  await see(region(page, "Draft")).toContainText("The draft differs from version 1");
  expect((await readDraft(colleague, id)).suite).toMatchObject({
    languages: ["typescript", "java"],
    withhold: ["Semaphore", "ReentrantLock"],
    files: [{ name: "Gate.java", text: "interface Gaté {}\n" }],
  });
  expect(await axeViolations(page)).toEqual([]);
  await page
    .getByRole("button", { name: /^Compare/ })
    .first()
    .click();
  await see(page.getByRole("dialog").getByRole("heading", { level: 3 })).toHaveText([
    "suite.yaml",
    "given/Gate.java is added",
  ]);

  await visit(page, `${site.url}/assignments/${id}/content`);
  await see(page.getByLabel("Java starter", { exact: true })).toContainText("public void lock()");
  await page.getByLabel("Java starter", { exact: true }).fill("class Mine {}");
  await region(page, "What students get").getByRole("button", { name: "Save" }).click();
  await see(page.getByText("Saved.")).toBeVisible();
  expect((await readContent(colleague, id)).javaStarter).toMatchObject([{ text: "class Mine {}" }]);

  const wrong = region(page, "Wrong solutions");
  await wrong.getByRole("button", { name: "Paste Java" }).click();
  await wrong.getByRole("textbox", { name: "File name" }).fill("Pasted");
  await wrong.getByLabel("Source", { exact: true }).first().fill("// fails: Races");
  await wrong.getByRole("button", { name: "Add", exact: true }).click();
  await see(wrong).toContainText("Pasted.java must fail Races");
  expect(await axeViolations(page)).toEqual([]);
});
