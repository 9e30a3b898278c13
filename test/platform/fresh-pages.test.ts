// Back, two tabs and a bad connection. The site's worker is held still, so each test says when grading ends.
import { randomUUID } from "node:crypto";
import { expect as playwrightExpect, type Browser, type BrowserContext, type Page, type Route } from "@playwright/test";
import { afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import type { Actor } from "../../server/access/actor.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { startRegrade } from "../../server/regrades/start-regrade.ts";
import { database } from "../../server/storage/database.ts";
import { finishResult } from "../../server/submissions/results.ts";
import { publishSuite } from "../../server/suites/add-version.ts";
import { readDraft, saveDraft } from "../../server/workspace/solution-drafts.ts";
import { chromiumPath, fillEditor, launchChromium, signIn, submitInEditor, visit } from "../support/browser.ts";
import { useDatabase } from "../support/database.ts";
import { failForGood, reportOf, storeWork } from "../support/graded-work.ts";
import { pauseWorker, startSite, type Site } from "../support/site.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

const see = playwrightExpect.configure({ timeout: 30_000 });

let site: Site;
let browser: Browser;
let context: BrowserContext;
let page: Page;
let student: Actor;
let ta: Actor;
const cookies: Record<string, Awaited<ReturnType<BrowserContext["cookies"]>>> = {};
let incidents: string[];
/** An assignment for this test alone. */
let id: string;
let title: string;

beforeAll(async () => {
  if (!chromiumPath) return;
  site = await startSite();
  pauseWorker(site);
  useDatabase(site.databaseUrl());
  student = await database().user.findUniqueOrThrow({ where: { email: site.demo().accounts.student.email } });
  ta = await database().user.findUniqueOrThrow({ where: { email: site.demo().accounts.ta.email } });
  browser = await launchChromium();
  for (const role of ["student", "ta"] as const) {
    const first = await browser.newPage();
    await signIn(first, site, role);
    cookies[role] = await first.context().cookies();
    await first.close();
  }
});

beforeEach(async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  incidents = [];
  title = randomUUID();
  id = await addAssignment(database(), site.demo().courseId, { ...tinySpinLock(), name: title, title });
  context = await browser.newContext();
  await context.addCookies(cookies.student);
  await context.clock.install();
  context.on("weberror", (error) => incidents.push(error.error().message));
  // The compiler takes seconds to start, and has no part in this.
  await context.route("**/editor", (route) => route.fulfill({ json: { errors: [], completions: [], hover: null } }));
  page = await context.newPage();
  return () => context.close();
});

afterEach(() => expect(incidents).toEqual([]));

const editor = (tab = page) => tab.getByRole("textbox", { name: "Source code" });
const card = () => page.getByRole("region", { name: "Your solution" });
const result = () => page.getByRole("region", { name: "Result" });
const main = () => page.getByRole("main");
const row = () => page.getByRole("link", { name: title });
const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
const open = (tab = page) => visit(tab, `${site.url}/assignments/${id}`);
const save = () => page.keyboard.press("ControlOrMeta+s");
const stored = async () => (await readDraft(student, id)).source;
const giveFocus = () => page.evaluate(() => window.dispatchEvent(new Event("focus")));

async function goHome() {
  await page.getByRole("link", { name: "Interleave" }).click();
  await row().waitFor();
}

async function submitAndGrade(source: string) {
  await submitInEditor(page, source);
  await see(result()).toContainText("In the queue");
  const { id: resultId } = await database().result.findFirstOrThrow({ where: { submission: { assignmentId: id } } });
  await finishResult(resultId, reportOf(10));
  await see(result().getByRole("status")).toHaveText(/Submission 1\s*10 \//);
  await see(card()).toContainText("Draft saved");
}

test("Back shows the work and its result as they are now, also offline, and home shows the grade", async () => {
  await visit(page, site.url);
  await see(row()).toContainText("Not started");
  await row().click();
  await see(page).toHaveTitle(`${title} · Interleave`);
  await submitAndGrade("// my work");
  await goHome();

  await context.setOffline(true);
  await page.goBack();
  await see(main()).toContainText("This page may be out of date. The server is not answering.");
  await see(editor()).toHaveText("// my work");
  await see(result().getByRole("status")).toHaveText(/Submission 1\s*10 \//);

  await context.setOffline(false);
  await Promise.all([page.waitForResponse(/_rsc=/), page.clock.fastForward(3000)]);
  await see(main()).not.toContainText("out of date");
  await see(editor()).toHaveText("// my work");
  await see(result().getByRole("status")).toHaveText(/Submission 1\s*10 \//);
  await see(card()).not.toContainText(/elsewhere|Undo/);

  await page.goBack();
  await see(row()).toContainText("Best 10 /");
  expect(await stored()).toBe("// my work");
});

test("a page from either cache is rendered anew, but not under what has been typed into it", async () => {
  await visit(page, site.url);
  await row().click();
  await editor().waitFor();
  await storeWork(student, id, reportOf(5));
  await page.goBack();
  await see(row()).toContainText("Best 5 /");
  await storeWork(student, id, reportOf(7));
  // Playwright turns the browser's own cache of pages off.
  const restore = () => page.evaluate(() => dispatchEvent(new PageTransitionEvent("pageshow", { persisted: true })));
  await restore();
  await see(row()).toContainText("Best 7 /");

  await row().click();
  await fillEditor(page, "// half a tho");
  await database().assignment.update({ where: { id }, data: { statement: "Reworded" } });
  // The rendering is overtaken by a later reading.
  const held = new Promise<Route>((resolve) => void page.route(/_rsc=/, resolve, { times: 1 }));
  await restore();
  const response = await (await held).fetch();
  await storeWork(student, id, reportOf(8));
  await giveFocus();
  await see(main()).toContainText("Best 8 /");
  await (await held).fulfill({ response });
  await see(main()).toContainText("Reworded");
  await see(main()).toContainText("Best 8 /");
  await page.keyboard.insertText("ught");
  await see(editor()).toHaveText("// half a thought");
});

test("the starter cannot be undone over work that was saved in another tab", async () => {
  await open();
  await saveDraft(student, id, { source: "// from the other tab", revision: 0 });
  await giveFocus();
  await see(card()).toContainText("Loaded the newer draft");
  await see(card().getByRole("button", { name: "Undo" })).toHaveCount(0);
  await editor().press("ControlOrMeta+z");
  await see(editor()).toHaveText("// from the other tab");
});

test("a tab that was left open sends nothing as whoever signs in next, and keeps its work for its owner", async () => {
  await open();
  await fillEditor(page, "// the student's");
  await press("Submit");
  await see(card()).toContainText("Draft saved");
  await see(page.getByRole("button", { name: "Submit now" })).toBeEnabled();
  await context.addCookies(cookies.ta);
  await press("Submit now");
  await see(page.getByRole("dialog")).toContainText("Someone else has signed in");
  await press("Close");
  await fillEditor(page, "// the student's, unsaved");
  await press("Run visible tests");
  await giveFocus();
  await see(card().getByRole("alert")).toHaveText([/Someone else has signed in/, /Someone else has signed in/]);
  await see(main()).toContainText("This page is Demo Student’s, but someone else has signed in");
  expect(await database().job.count({ where: { assignmentId: id } })).toBe(0);

  await goHome();
  await see(page.getByRole("banner")).not.toContainText("Demo Student");
  await open();
  await see(editor()).toContainText("class SpinLock");
  await context.addCookies(cookies.student);
  await open();
  await expect.poll(stored).toBe("// the student's, unsaved");
  expect(await database().solutionDraft.count({ where: { assignmentId: id } })).toBe(1);
});

test("a save that hangs is given up, and later work is saved", async () => {
  await open();
  let saves = 0;
  await page.route("**/draft", (route) =>
    route.request().method() === "PUT" && ++saves === 1 ? undefined : route.continue(),
  );
  await fillEditor(page, "// first");
  await save();
  await expect.poll(() => saves).toBe(1);
  await fillEditor(page, "// second");
  await save();
  await page.clock.fastForward(10_000);
  await expect.poll(stored).toBe("// second");
  await see(card()).toContainText("Draft saved");
});

test("a reply that is cut off is an error beside the work, and a result that is loading claims nothing", async () => {
  const { id: older } = await storeWork(student, id, reportOf(3));
  await storeWork(student, id, reportOf(4));
  await open();
  await fillEditor(page, "// still here");
  await page.route("**/runs", (route) => route.fulfill({ status: 202, body: '{"id":"01' }));
  await press("Run visible tests");
  await see(card().getByRole("alert")).toContainText("The server's answer was cut off.");
  await see(editor()).toHaveText("// still here");

  const held = new Promise<Route>((resolve) => void page.route(`**/submissions/${older}`, resolve, { times: 1 }));
  await page.getByRole("tab", { name: "History" }).click();
  await page.getByRole("link", { name: "Submission 1" }).click();
  await see(result()).toHaveText(/^Submission 1\s*Loading…$/);
  await see(page.getByRole("tab", { name: "Result" })).toBeFocused();
  await (await held).continue();
  await see(result().getByRole("status")).toHaveText(/Submission 1\s*3 \//);
});

test("a result that is opened again is read again, and is not said to wait meanwhile", async () => {
  const older = await storeWork(student, id);
  const newer = await storeWork(student, id, reportOf(4));
  await open();
  async function show(name: string) {
    await page.getByRole("tab", { name: "History" }).click();
    await page.getByRole("link", { name }).click();
  }
  await show("Submission 1");
  await see(result()).toContainText("In the queue");

  await publishSuite(database(), id, tinySpinLock());
  await startRegrade(ta, id, { submissionId: newer.id });
  const regraded = await database().result.findFirstOrThrow({ where: { submissionId: newer.id, score: null } });
  await finishResult(regraded.id, reportOf(6));
  await show("Submission 2");
  await see(result().getByRole("status")).toHaveText(/Submission 2\s*6 \//);

  await finishResult(older.resultId, reportOf(3));
  const held: Route[] = [];
  await page.route(new RegExp(`/submissions/${older.id}`), (route) => void held.push(route));
  await show("Submission 1");
  await see(result()).toHaveText(/^Submission 1\s*Loading…$/);
  await expect.poll(() => held.length).toBe(2);
  await Promise.all(held.map((route) => route.continue()));
  await see(result().getByRole("status")).toHaveText(/Submission 1\s*3 \//);
});

test("a submit that hangs is told of, also after its dialog was closed, and is not taken twice", async () => {
  await open();
  // The server takes it, and its answer never comes.
  await page.route("**/submissions", (route) => void route.fetch(), { times: 1 });
  await submitInEditor(page, "// at the last minute");
  const count = () => database().submission.count({ where: { assignmentId: id } });
  await expect.poll(count).toBe(1);
  await press("Close");
  await page.clock.fastForward(30_000);
  await see(card().getByRole("alert")).toContainText(/submission is not confirmed.*may have done what you asked/);
  await see(page.getByRole("tab", { name: "History" })).toHaveText("History (1)");
  await press("Submit");
  await press("Send again");
  await see(result()).toContainText("In the queue");
  await see(card().getByRole("alert")).toHaveCount(0);
  expect(await count()).toBe(1);
});

test("a retry's result reaches the student's open page, and the queue's banners go with their cause", async () => {
  const { resultId } = await storeWork(student, id);
  await failForGood(resultId);
  await open();
  await see(result()).toContainText("The grader could not finish");

  const staff = await browser.newPage();
  await staff.context().addCookies(cookies.ta);
  await visit(staff, `${site.url}/courses/${site.demo().courseId}/queue`);
  const [queue, retry] = [staff.getByRole("main"), staff.getByRole("button", { name: /^Retry/ })];
  await staff.context().setOffline(true);
  await retry.click();
  await see(queue.getByRole("alert")).toHaveText([/This page is out of date/, /The server did not answer/]);
  await staff.context().setOffline(false);
  await see(queue.getByRole("alert").filter({ hasText: /out of date|did not answer/ })).toHaveCount(0);
  await retry.click();
  await see(queue).toContainText("1 job went back in the queue.");
  await see(retry).toHaveCount(0);
  await failForGood(resultId);
  await retry.waitFor();
  expect(await queue.textContent()).not.toContain("went back in the queue");

  await retry.click();
  await see(retry).toHaveCount(0);
  await finishResult(resultId, reportOf(10));
  await page.clock.fastForward(5000);
  await see(result().getByRole("status")).toHaveText(/Submission 1\s*10 \//);
  await see(page.getByText("Best 10 /")).toBeVisible();
  await staff.close();
});
