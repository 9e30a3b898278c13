import { readFileSync } from "node:fs";
import { expect as playwrightExpect, type Browser, type Page } from "@playwright/test";
import { parse } from "csv-parse/sync";
import { beforeAll, test } from "vitest";
import { seedCourse } from "../../bench/large-course.ts";
import { loadAssignment } from "../../grader/suite/catalog.ts";
import type { Actor } from "../../server/access/actor.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { setTopic } from "../../server/assignments/topic.ts";
import { setOverride } from "../../server/grades/overrides.ts";
import { database } from "../../server/storage/database.ts";
import { readStoredReport } from "../../server/storage/stored-json.ts";
import { publishSuite } from "../../server/suites/add-version.ts";
import { saveDraft } from "../../server/workspace/solution-drafts.ts";
import { HIDDEN_NAME, reportWithHidden, spinLockWithHiddenTest } from "../support/assignments.ts";
import { axeViolations } from "../support/axe.ts";
import { chromiumPath, hydrated, launchChromium, signIn, visit, submitInEditor } from "../support/browser.ts";
import { BROKEN_LOCK } from "../support/corpus.ts";
import { createCourse, enrol, useDatabase } from "../support/database.ts";
import { reportOf, storeWork, testResult } from "../support/graded-work.ts";
import { pauseWorker, startSite, type Site } from "../support/site.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

const PATIENCE = { timeout: 90_000 };
const expect = playwrightExpect.configure(PATIENCE);

let site: Site;
let browser: Browser;
/** Signed in as the demo's student and TA. */
let own: Page;
let staff: Page;
let student: Actor;
let ta: Actor;

beforeAll(async () => {
  if (!chromiumPath) return;
  [site, browser] = await Promise.all([startSite(), launchChromium()]);
  useDatabase(site.databaseUrl());
  const enter = async (role: "student" | "ta") => {
    const page = await (await browser.newContext({ viewport: { width: 1280, height: 800 } })).newPage();
    await signIn(page, site, role);
    const user = await database().user.findUniqueOrThrow({ where: { email: site.demo().accounts[role].email } });
    return [page, user] as const;
  };
  [[own, student], [staff, ta]] = await Promise.all([enter("student"), enter("ta")]);
});

const inHours = (hours: number) => new Date(Math.floor(Date.now() / 60_000) * 60_000 + hours * 3_600_000);

/** Each of its assignments shows 100 points and hides 37.25. */
async function courseOfBoth(title: string, graceDays = 0) {
  const members = [
    { userId: student.id, role: "student" as const },
    { userId: ta.id, role: "ta" as const },
  ];
  const { id } = await database().course.create({ data: { title, graceDays, enrollments: { create: members } } });
  async function add(name: string, settings: object = {}) {
    const added = await addAssignment(database(), id, { ...spinLockWithHiddenTest(), name, title: name });
    await database().assignment.update({ where: { id: added }, data: settings });
    return added;
  }
  const onHome = own.locator("section", { has: own.getByRole("heading", { name: title }) });
  return { id, add, onHome, gradebook: `${site.url}/courses/${id}/grades` };
}

const scoresOf = (name: string) =>
  staff.getByRole("table", { name: "Scores" }).getByRole("row", { name }).getByRole("cell");

test("a TA finds a student, overrides a grade, regrades the class and reads the report", async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  const assignment = spinLockWithHiddenTest();
  const { courseId, assignmentId } = await createCourse(assignment);
  await database().enrollment.create({
    data: {
      role: "ta",
      course: { connect: { id: courseId } },
      user: { connect: { email: site.demo().accounts.ta.email } },
    },
  });
  const [zoe, bold] = await Promise.all(
    ["Zoë Åberg", "<b>Bold</b>", "Absent"].map((name) => enrol(courseId, "student", name)),
  );
  await database().enrollment.updateMany({ where: { userId: bold.id }, data: { section: "Lab 2" } });
  // Version 1 missed the bug in both locks.
  const held = await storeWork(zoe, assignmentId, reportOf(137.24));
  await storeWork(bold, assignmentId, reportOf(100));

  const page = await staff.context().newPage();
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on(
    "console",
    (message) => message.type() === "error" && errors.push(`${message.text()} ${message.location().url}`),
  );
  page.on("dialog", (dialog) => dialog.accept());
  const cellsOf = (table: string, name: string) =>
    page.getByRole("table", { name: table }).getByRole("row", { name }).getByRole("cell");

  const gradebook = `${site.url}/courses/${courseId}/grades`;
  await visit(page, gradebook);
  await expect(cellsOf("Scores", "Zoë")).toHaveText(["", "137.24", "99.99%", "137.24"]);
  await expect(cellsOf("Scores", "Absent")).toHaveText(["", "0", "0%", "–"]);
  await page.getByRole("combobox", { name: "Section" }).selectOption("Lab 2");
  await expect(page.getByRole("rowheader")).toHaveText([/^<b>Bold<\/b>/]);
  await page.getByRole("combobox", { name: "Section" }).selectOption("All sections");
  await page.getByLabel("Search").fill("aberg, zoe");
  await expect(page.getByRole("rowheader")).toHaveText([/^Zoë/]);
  await page.getByRole("link", { name: "Zoë Åberg" }).click();

  await expect(page.getByText("The submission that counts scored 137.24.")).toBeVisible();
  await hydrated(page);
  await page.getByText("Override the grade").click();
  await page.getByLabel("Points").fill("88.5");
  await page.getByLabel("Reason").fill("Explained it in person");
  await page.getByRole("button", { name: "Save override" }).click();
  await page.getByRole("button", { name: "Make the change" }).click();
  await expect(page.getByText("Staff set the grade to 88.5: Explained it in person")).toBeVisible();
  await page.goBack();
  await expect(page.getByLabel("Search")).toHaveValue("aberg, zoe");
  await expect(cellsOf("Scores", "Zoë")).toHaveText(["", "88.5", "64.48%", "88.5override"]);

  await publishSuite(database(), assignmentId, assignment);
  await page.getByRole("link", { name: assignment.title }).click();
  await page.getByRole("link", { name: "Regrade with the latest" }).click();
  // While this lock is held, one of the two results cannot be recorded.
  await database().$transaction(async (transaction) => {
    await transaction.$executeRaw`SELECT FROM "Submission" WHERE id = ${held.id}::uuid FOR NO KEY UPDATE`;
    await page.getByRole("button", { name: "Regrade 2 submissions" }).click();
    await page.getByRole("button", { name: "Start the regrade" }).click();
    await expect(page.getByText("1 of 2 regraded, 1 score changed.")).toBeVisible();
    await expect(page.getByRole("progressbar")).toHaveAttribute("aria-valuenow", "1");
  }, PATIENCE);
  await expect(cellsOf("Grades before and after", "override of 88.5 stands")).toHaveText(["137.24", "0", "−137.24"]);
  await expect(cellsOf("Grades before and after", "Bold")).toHaveText(["100", "0", "−100"]);
  await expect(page.getByText("Finished. 2 of 2 regraded")).toBeVisible();

  await page.getByRole("link", { name: "Regrades", exact: true }).click();
  await page.getByRole("button", { name: "Publish again and regrade" }).click();
  await page.getByRole("button", { name: "Start the regrade" }).click();
  await expect(page.getByText("with version 3 of the tests.")).toBeVisible();
  await expect(page.getByText("Finished. 2 of 2 regraded")).toBeVisible();

  await page.getByRole("link", { name: "Report", exact: true }).click();
  const items = (name: string) => page.getByRole("list", { name }).getByRole("listitem");
  await expect(items("Failures by test")).toHaveText([/2 of 2 failed/, /2 of 2 failed/]);
  await expect(items("Students by violation")).toHaveText(["Breaks the specification 2 of 2 students"]);
  await expect(items("Students by grade").nth(6)).toContainText("60% to under 70%: 1 student");

  await visit(page, gradebook);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Download CSV").click()]);
  const rows: Record<string, string>[] = parse(readFileSync(await download.path()), { bom: true, columns: true });
  expect(rows).toHaveLength(3);
  for (const { Name, "Total (out of 137.25)": total } of rows)
    await expect(cellsOf("Scores", Name).nth(1)).toHaveText(total);
  expect(errors).toEqual([]);
});

test("a student is shown the grade that they have, and why a submission counts", async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  const { add, onHome } = await courseOfBoth("Told");
  const [zeroed, raised, tied] = [await add("Zeroed"), await add("Raised"), await add("Tied")];
  for (const id of [zeroed, raised, tied]) await storeWork(student, id, reportWithHidden(100, 0));
  await storeWork(student, tied, reportWithHidden(100, 37.25));
  await storeWork(student, tied, reportWithHidden(0, 37.25));
  await setOverride(ta, zeroed, student.id, { score: 0, reason: "Copied" });
  await setOverride(ta, raised, student.id, { score: 120, reason: "Oral exam" });
  await visit(own, site.url);
  await expect(own).toHaveTitle("Your courses · Interleave");
  const passing = /Shown tests passBest 100 \/ 100on the tests shown$/;
  await expect(onHome.getByRole("listitem")).toHaveText([passing, passing, passing]);

  await onHome.getByRole("link", { name: "Tied" }).click();
  await own.getByRole("tab", { name: "History" }).click();
  const submissions = own.getByRole("list", { name: "Submissions" }).getByRole("listitem");
  await expect(submissions).toHaveText([/^Submission 30 /, /^Submission 2May count/, /^Submission 1May count/]);
  await expect(own.getByText("the one that gives the highest grade counts")).toBeVisible();

  await database().assignment.updateMany({ where: { id: { in: [zeroed, raised] } }, data: { gradesReleased: true } });
  await own.goBack();
  await expect(onHome.getByRole("listitem")).toHaveText([
    /GradedGrade 0 \/ 137.25set by staff$/,
    /GradedGrade 120 \/ 137.25set by staff$/,
    passing,
  ]);
  await onHome.getByRole("link", { name: "Zeroed" }).click();
  await own.getByRole("tab", { name: "History" }).click();
  await expect(own.getByRole("main")).toContainText("Grade 0 / 137.25set by staff");
  await expect(own.getByText("Staff set your grade, so no submission changes it")).toBeVisible();
  await expect(submissions).toHaveText([/^Submission 1100 /]);

  await storeWork(student, tied, reportWithHidden(100, 37.25));
  await visit(staff, `${site.url}/assignments/${tied}/history/${student.id}`);
  await expect(staff.getByRole("list", { name: "Submissions" }).getByRole("listitem")).toHaveText([
    /Of equal scores, the earliest counts/,
    /^Submission 337.25 /,
    /^Submission 2Counts/,
    /^Submission 1100 /,
  ]);

  await expect(staff.getByText("scaled to the present total")).toBeHidden();
  await publishSuite(database(), tied, tinySpinLock());
  await visit(own, `${site.url}/assignments/${tied}`);
  await own.getByRole("tab", { name: "History" }).click();
  await expect(own.getByText("scaled to the present total")).toBeVisible();
});

test("the submit dialog promises no grace day that hidden tests may have spent", async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  const { add, onHome, gradebook } = await courseOfBoth("Promised", 1);
  const first = await add("First", { dueAt: inHours(-100), lateUntil: inHours(-76), latePenalty: 1000 });
  const second = await add("Second", { dueAt: inHours(-2), lateUntil: inHours(46), latePenalty: 1000 });
  await storeWork(student, first, reportWithHidden(100, 0), inHours(-101).toISOString());
  await visit(own, `${site.url}/assignments/${second}`);
  await own.context().setOffline(true);
  await own.getByRole("button", { name: "Submit", exact: true }).click();
  const dialog = own.getByRole("dialog");
  // Without the server it promises nothing, not even what the page was drawn with.
  await expect(dialog).toContainText("The server did not answer");
  await expect(dialog).not.toContainText(/grace|Submit now/);
  await own.context().setOffline(false);
  await dialog.getByRole("button", { name: "Try again" }).click();
  await expect(dialog).toContainText("1 day late. If it counts, it uses 1 grace day. It cannot lower");

  // It gains only on the hidden test, and comes in while the dialog is open.
  await storeWork(student, first, reportWithHidden(100, 37.25), inHours(-99).toISOString());
  await own.getByRole("button", { name: "Submit now" }).click();
  await expect(dialog).toContainText(
    /loses at most 10%.*1 grace day is held for your late work on “First”.*nothing was sent/,
  );
  expect(await axeViolations(own)).toEqual([]);

  await storeWork(student, second, reportWithHidden(100, 0));
  await visit(own, site.url);
  await expect(onHome).toContainText("using 1 grace day that work due earlier may take");
  await visit(staff, gradebook);
  await expect(scoresOf("Demo Student")).toHaveText([/^227.25/, /%/, "137.251 day late", "901 day late"]);
});

test("moving an assignment asks first if it moves a grace day", async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  const { id, add } = await courseOfBoth("Moved", 1);
  const together = { dueAt: inHours(-2), lateUntil: inHours(22), latePenalty: 1000 };
  await storeWork(student, await add("Good", together), reportWithHidden(100, 0));
  await storeWork(student, await add("Poor", together), reportWithHidden(10, 0));
  await visit(staff, `${site.url}/courses/${id}`);
  await staff.getByRole("button", { name: "Move Poor up" }).click();
  await expect(staff.getByRole("dialog")).toContainText(/Demo Student.*Good.*100.*90/);
  expect(await database().auditEntry.count({ where: { courseId: id } })).toBe(0);
  await staff.getByRole("button", { name: "Make the change" }).click();
  await expect(staff.getByRole("rowheader")).toHaveText([/^Poor/, /^Good/]);
});

test("the gradebook sorts and links, and an override on a hidden assignment moves one total", async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  const { id, add, gradebook } = await courseOfBoth("Sorted");
  const [shown, hidden] = [await add("Shown"), await add("Never shown", { listed: false })];
  const [ada, zed] = [await enrol(id, "student", "Ada"), await enrol(id, "student", "Zed")];
  await storeWork(ada, shown, reportWithHidden(0, 0));
  await storeWork(zed, shown, reportWithHidden(100, 37.25));
  await setOverride(ta, hidden, ada.id, { score: 137.25, reason: "Oral exam" });
  await visit(staff, gradebook);
  await expect(staff).toHaveTitle("Grades · Sorted · Interleave");
  await expect(scoresOf("Zed")).toHaveText(["137.25", "100%", "137.25", "–"]);
  await expect(scoresOf("Ada")).toHaveText(["137.25out of 274.5", "50%", "0", "137.25override"]);

  const names = staff.getByRole("rowheader");
  const sort = staff.getByRole("button", { name: "sort by Shown" });
  await sort.click();
  await expect(names).toHaveText([/^Demo/, /^Ada/, /^Zed/]);
  await sort.click();
  await expect(names).toHaveText([/^Zed/, /^Ada/, /^Demo/]);
  await scoresOf("Ada").getByRole("link", { name: "override" }).click();
  await expect(staff).toHaveTitle("Grades of Ada · Sorted · Interleave");
  await expect(staff.locator(":target")).toContainText(/^Never shown.*The student does not see this yet/);
  await staff.goBack();
  await hydrated(staff);
  await expect(names).toHaveText([/^Zed/, /^Ada/, /^Demo/]);
  await expect(staff.locator("[aria-sort=descending]")).toContainText("Shown");
});

test("a failed test and a violation in the report lead to the students and their traces", async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  const { id, add } = await courseOfBoth("Reported");
  const assignmentId = await add("Lock");
  const graded = await site.graded(await site.submit(BROKEN_LOCK, assignmentId));
  const { report } = await database().result.findFirstOrThrow({ where: { submissionId: graded.id } });
  await storeWork(await enrol(id, "student", "Zed"), assignmentId, readStoredReport(report));
  await storeWork(await enrol(id, "student", "Ada"), assignmentId, reportWithHidden(100, 37.25));

  await visit(staff, `${site.url}/assignments/${assignmentId}/report`);
  await staff.getByRole("link", { name: HIDDEN_NAME }).click();
  const failing = staff.getByRole("list", { name: "Students", exact: true }).getByRole("link");
  await expect(failing).toHaveText([/^Demo Student/, /^Zed/]);
  await failing.last().click();
  const traces = staff.getByRole("region", { name: "Zed" });
  await expect(traces.getByRole("heading", { name: HIDDEN_NAME })).toBeVisible();
  await expect(traces.locator("details[open]").first()).toContainText("lock()");
  await expect(traces.getByText("How it happens")).toHaveCount(1);
  expect(await axeViolations(staff)).toEqual([]);

  await staff.getByRole("link", { name: "The whole report" }).click();
  await staff.getByRole("link", { name: "Breaks the specification" }).click();
  await expect(failing).toHaveText([/^Demo Student/, /^Zed/]);
  await expect(staff.getByText("How it happens")).toHaveCount(2);
});

test("students see the course's order under its topics, and what is due next", async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  const { id, add, onHome } = await courseOfBoth("Grouped");
  await add("Whenever", { topic: "Locks" });
  await add("Over", { topic: "Locks", dueAt: inHours(-5) });
  await storeWork(student, await add("Done", { topic: "Locks", dueAt: inHours(1) }), reportWithHidden(100, 0));
  await storeWork(student, await add("Half", { topic: "Queues", dueAt: inHours(3) }), reportWithHidden(50, 0));
  await saveDraft(student, await add("Begun", { topic: "Queues", dueAt: inHours(2) }), { source: "//", revision: 0 });
  const handedIn = await add("Handed in", { topic: "Queues", dueAt: inHours(-1), lateUntil: inHours(1) });
  await storeWork(student, handedIn, reportWithHidden(50, 0), inHours(-2).toISOString());
  const overdue = await add("Overdue", { dueAt: inHours(-1), lateUntil: inHours(5) });
  // No later test can have anything graded.
  pauseWorker(site);
  await storeWork(student, await add("Sent", { dueAt: inHours(6) }));

  await visit(staff, `${site.url}/courses/${id}`);
  await expect(staff).toHaveTitle("Assignments · Grouped · Interleave");
  await staff.getByRole("button", { name: "Set a topic, for Overdue" }).click();
  await staff.getByLabel("Topic", { exact: true }).fill("Project");
  await setTopic(ta, overdue, { topic: "Exam" });
  await staff.getByRole("button", { name: "Save", exact: true }).click();
  await expect(staff.getByRole("dialog")).toContainText('Someone has changed the topic (now "Exam")');
  await expect(staff.getByRole("button", { name: "Exam, for Overdue", includeHidden: true })).toBeAttached();
  await staff.getByRole("button", { name: "Save", exact: true }).click();
  await expect(staff.getByText("Saved.")).toBeVisible();

  await visit(own, site.url);
  const headings = ["Due next", "Locks", "Queues", "Project", "Other assignments"];
  await expect(onHome.getByRole("heading", { level: 3 })).toHaveText(headings);
  await expect(onHome.getByRole("listitem")).toHaveText([
    /^Begun, /,
    /^Half, /,
    /^Overdue, late work until /,
    /^WheneverNo deadlineNot started100 points shown$/,
    /^OverDue .*Closed/,
    /^DoneDue .*Shown tests pass/,
    /^HalfDue .*In progressBest 50 \/ 100/,
    /^BegunDue .*In progress100 points shown$/,
    /^Handed inDue .*On timeBest 50 \/ 100/,
    /^OverdueDue .*Late work until .*Late100 points shown$/,
    /^SentDue .*Being graded/,
  ]);
  const demo = own.locator("section", { has: own.getByRole("heading", { name: "(demo)" }) });
  await expect(demo.getByRole("heading", { level: 3 })).toHaveText([
    /^Locks/,
    /^Blocking/,
    /^Stories/,
    /^Who goes next/,
    /^Tasks/,
    /^Messages/,
    /^Concurrent/,
    /^Wait-free/,
    /^Memory orderings/,
  ]);
  await expect(demo.getByRole("listitem").first()).toContainText(loadAssignment("two-thread-lock").title);
});

test.skipIf(!chromiumPath)("a long history turns its pages, and keeps the submission that counts in view", async () => {
  const id = await (await courseOfBoth("Long history")).add("long");
  for (let number = 1; number <= 27; number++) await storeWork(student, id, reportOf(number === 1 ? 90 : 10));
  const rows = own.getByRole("list", { name: "Submissions" }).getByRole("link");
  const pinned = own.getByRole("list", { name: "From another page" });
  const next = own.getByRole("button", { name: "Next", exact: true });
  await visit(own, `${site.url}/assignments/${id}`);
  await own.getByRole("tab", { name: "History (27)" }).click();
  await expect(rows).toHaveCount(25);
  await expect(pinned).toContainText(/^Submission 1(Counts|May count)/);

  await own.route(/\?page=2$/, (route) => route.abort(), { times: 1 });
  await next.click();
  await expect(own.getByText("Page 2 could not be read.")).toBeVisible();
  await next.click();
  await expect(rows).toHaveText(["Submission 2", "Submission 1"]);
  await expect(pinned).toBeHidden();

  await rows.first().click();
  await own.reload();
  await hydrated(own);
  await expect(own.getByRole("heading", { name: "Submission 2", exact: true })).toBeVisible();
  await own.getByRole("tab", { name: "History" }).click();
  await expect(rows).toHaveText(["Submission 2", "Submission 1"]);

  // The last row of a page is compared with the first of the next.
  await visit(staff, `${site.url}/assignments/${id}/history/${student.id}`);
  await staff.getByRole("button", { name: "Compare submission 3", exact: true }).click();
  await expect(staff.getByLabel("From (−)").locator(":checked")).toContainText("Submission 2 (");

  await submitInEditor(own, "// new");
  await own.getByRole("tab", { name: "History (28)" }).click();
  await expect(rows.first()).toHaveText("Submission 28");
});

test("a large class comes a page at a time, through Back and a lost connection", async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  const { id, add, gradebook } = await courseOfBoth("Large");
  const assignmentId = await add("Lock");
  const names = Array.from({ length: 60 }, (_, n) => `Aa ${n + 10}`);
  const people = await Promise.all(names.map((name) => enrol(id, "student", name)));
  await storeWork(people[55], assignmentId, reportOf(70));
  const rows = staff.getByRole("rowheader");

  await visit(staff, gradebook);
  await expect(rows).toHaveCount(50);
  await staff.getByRole("button", { name: "Next" }).click();
  await expect(rows).toHaveCount(11);
  await staff.getByRole("link", { name: "Aa 65" }).click();
  await staff.waitForURL(`${gradebook}/${people[55].id}`);
  await staff.goBack();
  await expect(rows.first()).toContainText("Aa 60");
  await staff.goBack();
  await expect(rows.first()).toContainText("Aa 10");

  await staff.getByRole("button", { name: "sort by total" }).click();
  await staff.getByRole("button", { name: "sort by total" }).click();
  await expect(rows.first()).toContainText("Aa 65");

  await staff.context().setOffline(true);
  await staff.getByLabel("Search").pressSequentially("aa 69@");
  await staff.getByLabel("Search").press("Backspace");
  await expect(staff.getByText("The server is not answering. Still trying.")).toBeVisible();
  await staff.context().setOffline(false);
  await expect(rows.filter({ hasText: "Aa 69" })).toBeVisible();
  await expect(staff).toHaveURL(`${gradebook}?search=aa+69&sort=-total`);

  await staff.getByRole("link", { name: "Grades", exact: true }).click();
  await expect(staff.getByLabel("Search")).toHaveValue("");
  await expect(rows.first()).toContainText("Aa 10");
});

test.skipIf(!chromiumPath)(
  "a link to a failing student finds their page, and Back finds a page of people",
  async () => {
    const plan = { title: "Failing", loginPrefix: "f", students: 105, assignments: 1, submissions: 1500, burst: 0 };
    const samples = [{ source: "source", report: reportOf(0, [testResult("Hangs", "failed")]) }];
    const { courseId, assignmentIds } = await seedCourse(site.demo().accounts.ta.email, plan, samples);
    const last = await database().user.findUniqueOrThrow({ where: { email: "f105@example.edu" } });
    await visit(staff, `${site.url}/assignments/${assignmentIds[0]}/report?test=Hangs&student=${last.id}`);
    await expect(staff.getByRole("heading", { name: last.name })).toBeVisible();

    await visit(staff, `${site.url}/courses/${courseId}/people?group=students`);
    await staff.getByRole("button", { name: "Next" }).click();
    await staff.getByRole("link", { name: last.name }).click();
    await staff.waitForURL(`**/grades/${last.id}`);
    await staff.goBack();
    await expect(staff.getByText("101–105 of 105")).toBeVisible();
  },
);

test("the gradebook's notes and sections follow what changes elsewhere", async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  const { id, add, gradebook } = await courseOfBoth("Changing");
  const assignmentId = await add("Lock", { listed: false });
  const leaver = { courseId: id, userId: (await enrol(id, "student", "Leaver")).id };
  await database().enrollment.updateMany({ where: leaver, data: { section: "Night" } });
  await visit(staff, `${gradebook}?section=Night`);
  await expect(staff.getByText("Not released, and so not in the totals: Lock.")).toBeVisible();

  await database().assignment.update({ where: { id: assignmentId }, data: { listed: true } });
  await database().enrollment.updateMany({ where: leaver, data: { droppedAt: new Date() } });
  await staff.getByRole("button", { name: "sort by total" }).click();
  await expect(staff.getByText("1 dropped student")).toBeVisible();
  await expect(staff.getByText("Not released")).toBeHidden();
  await expect(staff.getByRole("combobox", { name: "Section" })).toHaveValue("Night");
  await staff.getByRole("combobox", { name: "Section" }).selectOption("All sections");
  await expect(staff.getByRole("rowheader")).toHaveCount(1);
});
