import { readFileSync } from "node:fs";
import { expect as playwrightExpect, type Browser, type Page } from "@playwright/test";
import { parse } from "csv-parse/sync";
import { DateTime } from "luxon";
import { afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { loadAssignment } from "../../grader/suite/catalog.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { database } from "../../server/storage/database.ts";
import { HIDDEN_NAME, spinLockWithEachVisibility, spinLockWithHiddenTest } from "../support/assignments.ts";
import { chromiumPath, fillSignIn, launchChromium, signIn, submitInEditor, visit } from "../support/browser.ts";
import { BROKEN_LOCK, CORRECT_LOCK } from "../support/corpus.ts";
import { query, useDatabase } from "../support/database.ts";
import { startSite, type Site } from "../support/site.ts";

const see = playwrightExpect.configure({ timeout: 90_000 });

let site: Site;
let browser: Browser;
let page: Page;
/** Script errors and requests to other hosts. No test may cause any. */
let incidents: string[] = [];

beforeAll(async () => {
  if (!chromiumPath) return;
  site = await startSite();
  useDatabase(site.databaseUrl());
  browser = await launchChromium();
});

beforeEach(async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  incidents = [];
  page = await browser.newPage();
  page.on("pageerror", (error) => incidents.push(error.message));
  page.on("request", (request) => request.url().startsWith(site.url) || incidents.push(request.url()));
  return () => page.close();
});

afterEach(() => expect(incidents).toEqual([]));

const result = () => page.getByRole("region", { name: "Result" });

async function openAssignment(id: string) {
  await signIn(page, site, "student");
  await page.goto(`${site.url}/assignments/${id}`);
}

test(
  "a student submits a correct and a broken lock, and the instructor's CSV has the better score",
  { timeout: 240_000 },
  async () => {
    const { title, starter } = loadAssignment("spin-lock");
    const link = page.getByRole("link").filter({ has: page.getByText(title, { exact: true }) });
    await signIn(page, site, "student");
    await link.click();
    await see(page.getByRole("textbox", { name: "Source code" })).toContainText(
      /export default class \w+/.exec(starter)![0],
    );
    let loads = 0;
    page.on("load", () => loads++);

    // A student sees the visible tests' 80 points. Postgres and the instructor have all 100.
    await submitInEditor(page, CORRECT_LOCK);
    await see(result().getByRole("status")).toHaveText(/Submission 1\s*80 \/ 80/);

    await submitInEditor(page, BROKEN_LOCK);
    await see(result().getByRole("status")).toHaveText(/Submission 2\s*0 \/ 80/);
    const failure = result()
      .getByRole("listitem")
      .filter({ hasText: "Threads 0 and 1 are both inside the lock." })
      .first();
    const steps = failure.getByRole("group", { name: "Steps" }).getByRole("listitem");
    await see(steps.first()).toBeVisible();
    for (const thread of [0, 1]) {
      const column = (await steps.filter({ hasText: `Thread ${thread}` }).allTextContents()).join("\n");
      expect(column).toContain("line 12 this.nextTicket.get() → 0");
      expect(column).toContain("line 13 this.nextTicket.set(1)");
      expect(column).toContain("returns from lock()");
    }

    await page.getByRole("tab", { name: "History" }).click();
    await page.getByRole("link", { name: "Submission 1" }).click();
    await see(result().getByRole("status")).toHaveText(/Submission 1\s*80 \/ 80/);
    await see(page.getByRole("textbox", { name: "Source code" })).toContainText("class TicketLock");
    expect(loads).toBe(0);

    const stored = await query(
      site.databaseUrl(),
      `SELECT source, score FROM "Submission" s JOIN "Result" r ON r."submissionId" = s.id
     WHERE s."assignmentId" = $1 ORDER BY s."receivedAt"`,
      [site.demo().assignments["spin-lock"]],
    );
    expect(stored).toEqual([
      { source: CORRECT_LOCK, score: 10_000 },
      { source: BROKEN_LOCK, score: 0 },
    ]);

    await page.getByRole("link", { name: "Interleave" }).click();
    await see(link).toContainText("Best 80 / 80");
    await page.getByRole("button", { name: "Sign out" }).click();
    await page.waitForURL("**/sign-in");

    await signIn(page, site, "instructor");
    await page.getByRole("link", { name: "Grades" }).click();
    await see(page.getByRole("row", { name: "Demo Student" })).toContainText("100");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "Download CSV" }).click(),
    ]);
    const [row, ...others] = parse<object>(readFileSync(await download.path()), { bom: true, columns: true });
    expect(others).toEqual([]);
    expect(row).toMatchObject({ Name: "Demo Student", Email: "student@example.edu", [`${title} (out of 100)`]: "100" });
    expect(Object.entries(row)).toContainEqual([expect.stringMatching(/^Total \(out of /), "100"]);
  },
);

test("a wrong password is refused, and pages ask for a sign-in", async () => {
  await page.goto(`${site.url}/assignments/${site.demo().assignments.barrier}`);
  await fillSignIn(page, "student@example.edu", site.demo().accounts.ta.password);
  await see(page.getByText("The email or the password is wrong.")).toBeVisible();
  await see(page.getByLabel("Email")).toHaveValue("student@example.edu");
});

test("a compile error is shown with its line and column, and an empty editor is refused", async () => {
  await openAssignment(site.demo().assignments.barrier);
  await submitInEditor(page, " ");
  await see(page.getByText("The source is empty.")).toBeVisible();
  await page.keyboard.press("Escape");
  await submitInEditor(page, 'export default class Barrier {\n  count: number = "none";\n}\n');
  await see(result()).toContainText("Line 2, column 3:");
  await see(result().getByRole("status")).toHaveText(/Submission 1\s*0 \/ \d+/);
});

test("a student's cookie opens no grades and submits nothing through the API", async () => {
  const { courseId, assignments } = site.demo();
  await signIn(page, site, "student");
  expect((await page.goto(`${site.url}/courses/${courseId}/grades`))?.status()).toBe(404);
  expect((await page.request.get(`${site.url}/api/v1/courses/${courseId}/grades`)).status()).toBe(403);
  const data = { source: CORRECT_LOCK };
  expect(
    (await page.request.post(`${site.url}/api/v1/assignments/${assignments.barrier}/submissions`, { data })).status(),
  ).toBe(401);
});

test("pages hold nothing of a hidden test, and show a statement's and a student's HTML as text", async () => {
  const markup = "<b id=injected>bold</b>";
  const assignment = { ...spinLockWithHiddenTest(), title: `Title ${markup}`, statement: `Statement ${markup}` };
  const id = await addAssignment(database(), site.demo().courseId, assignment);
  await openAssignment(id);
  await submitInEditor(page, BROKEN_LOCK.replace("const ticket", `console.log("${markup}"); const ticket`));
  await see(result()).toContainText("also has hidden tests");

  await see(page.getByRole("heading", { level: 1 })).toHaveText(assignment.title);
  await see(result().locator("samp").first()).toHaveText(markup);
  await page.getByRole("tab", { name: "Statement" }).click();
  await see(page.getByText(assignment.statement)).toBeVisible();
  await see(page.locator("#injected")).toHaveCount(0);

  // The HTML includes the data that React hydrates from.
  for (const url of [page.url(), site.url]) {
    const html = await (await page.request.get(url)).text();
    expect(html).toContain("Demo Student");
    expect(html).not.toContain(HIDDEN_NAME);
    expect(html).not.toMatch(/(?<!:)37\.25|":37\.25/);
  }
});

test("a TA sets a deadline and an extension, and a student submits late, sees the cost, and runs out of attempts", async () => {
  const { courseId, accounts } = site.demo();
  await database().course.update({ where: { id: courseId }, data: { timeZone: "Asia/Tokyo" } });
  const id = await addAssignment(database(), courseId, { ...spinLockWithEachVisibility(), title: "Due already" });
  const now = DateTime.now().setZone("Asia/Tokyo");
  const wallClock = (hours: number) => now.plus({ hours }).toFormat("yyyy-MM-dd'T'HH:mm");

  const staff = await browser.newPage();
  await signIn(staff, site, "ta");
  await visit(staff, `${site.url}/assignments/${id}/deadlines`);
  const save = () => staff.getByRole("button", { name: "Save" }).click();
  await staff.getByLabel("Due", { exact: true }).fill(wallClock(-36));
  await staff.getByLabel("Late work until").fill(wallClock(-40));
  await staff.getByLabel("Late penalty").fill("10");
  await staff.getByLabel("Attempts", { exact: true }).fill("1");
  await save();
  await see(staff.getByText("The end of late work must be after the due time.")).toBeVisible();
  await staff.getByLabel("Late work until").fill(wallClock(-1));
  await save();
  await see(staff.getByText("Saved.")).toBeVisible();

  await openAssignment(id);
  await see(page.getByText("This assignment is closed.")).toBeVisible();
  await staff
    .getByLabel("Student", { exact: true })
    .selectOption({ label: `Demo Student (${accounts.student.email})` });
  await staff.getByLabel("Days", { exact: true }).fill("1");
  await staff.getByRole("button", { name: "Grant extension" }).click();
  await see(staff.getByRole("list", { name: "Extensions granted" })).toContainText("1 day");

  await page.reload();
  const due = now.plus({ hours: -12 }).toFormat("d LLL yyyy, HH:mm", { locale: "en-US" });
  await see(page.getByRole("list", { name: "Deadline and attempts" })).toContainText(
    `${due} GMT+9, with your extension`,
  );
  await see(page.getByText("A submission now is 1 day late. If it counts, it loses 10%").first()).toBeVisible();
  await submitInEditor(page, CORRECT_LOCK);
  await see(page.getByText("Best 90 / 100")).toContainText("after a late penalty of 10");
  await see(page.getByRole("list", { name: "Deadline and attempts" })).toContainText("0 attempts left");
  await see(result()).not.toContainText("Shown after");

  await staff.getByLabel("Release grades").check();
  await staff.getByLabel("Late work until").fill(wallClock(-25));
  await save();
  await staff.getByRole("button", { name: "Make the change" }).click();
  await see(staff.getByText("Saved.")).toBeVisible();
  await page.reload();
  await see(result()).toContainText("Shown after release");
  await see(result()).not.toContainText(HIDDEN_NAME);
  await staff.close();
});
