import { readFileSync } from "node:fs";
import { expect as playwrightExpect } from "@playwright/test";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { loadAssignment } from "../../grader/suite/catalog.ts";
import { chromiumPath, launchChromium, signIn, visit } from "../support/browser.ts";
import { startSite } from "../support/site.ts";

const see = playwrightExpect.configure({ timeout: 90_000 });

/** With fields that the form has no control for. */
const SMALL_SUITE = `formatVersion: 1
tests:
  - name: Exclusion
    points: 10
    property: safety
    budget: 500
    random: { count: 1, threads: 2, operations: 1 }
    scenarios:
      - { each: lock() unlock(), threads: 2, except: [fcfs] }
`;

test("a TA edits, tries and publishes suites", { timeout: 420_000 }, async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  const site = await startSite();
  const page = await (await launchChromium()).newPage();
  page.setDefaultTimeout(90_000);
  const incidents: string[] = [];
  page.on("pageerror", (error) => incidents.push(error.message));
  const questions: string[] = [];
  page.on("dialog", (dialog) => {
    questions.push(dialog.message());
    return dialog.message().includes("Leave this page") ? dialog.dismiss() : dialog.accept();
  });
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  /** With no time in between for an answer, or for one of the browser's own events. */
  async function pressAtOnce(...names: string[]) {
    const buttons = await Promise.all(
      names.map((name) => page.getByRole("button", { name, exact: true }).elementHandle()),
    );
    await page.evaluate(async (all) => {
      for (const button of all) await button.click();
    }, buttons);
  }
  const bar = page.getByRole("region", { name: "Draft" });
  async function download() {
    const [file] = await Promise.all([page.waitForEvent("download"), page.getByText("Download suite.yaml").click()]);
    return readFileSync(await file.path(), "utf8");
  }

  await signIn(page, site, "ta");
  await visit(page, `${site.url}/courses/${site.demo().courseId}`);
  await page.getByRole("link", { name: "New assignment" }).click();
  await page.getByLabel("Catalog assignment").selectOption("spin-lock");
  await press("Add to the course");
  await see(bar).toContainText("The draft is the same as version 1");
  await see(page.getByText("Students cannot see it")).toBeVisible();

  // YAML out and in.
  await page.getByRole("heading", { name: "YAML" }).click();
  expect(parse(await download()).tests).toMatchObject(
    loadAssignment("spin-lock").suite.tests.map(({ name, points }) => ({ name, points })),
  );
  await page.getByLabel("suite.yaml").fill(SMALL_SUITE.replace("safety", "safe"));
  await press("Import this text");
  await see(page.getByText("suite.yaml, line 5: property")).toBeVisible();
  await page.getByLabel("suite.yaml").clear();
  await page
    .getByLabel("Import a file")
    .setInputFiles({ name: "suite.yaml", mimeType: "text/yaml", buffer: Buffer.from(SMALL_SUITE, "utf16le") });
  await press("Replace the draft");
  await see(page.getByText("The draft now has 1 test worth 10 points.")).toBeVisible();

  // The form: mistakes show at their fields, and leaving asks first.
  await page.getByRole("button", { name: /^Exclusion/ }).click();
  await page.getByLabel("Points").fill("12,5");
  await page.getByRole("link", { name: "Deadlines" }).click();
  expect(questions).toEqual([expect.stringContaining("not saved")]);
  await press("Save draft");
  await see(page.getByLabel("Points")).toHaveAccessibleDescription(/Use a number/);
  await page.getByLabel("Points").fill("12.5");
  await page.getByLabel("Calls", { exact: true }).fill("lock() release()");
  await press("Save draft");
  await see(page.getByLabel("Calls", { exact: true })).toHaveAccessibleDescription(/no method named release/);
  await page.getByLabel("Calls", { exact: true }).fill("lock() unlock()");
  await page.getByLabel("Visibility").selectOption("After the deadline");

  await pressAtOnce("Save draft", "Save and try the draft");
  const trial = page.getByRole("region", { name: "Trial" });
  await see(trial).toContainText("8 of 8 graded");
  await see(trial.getByRole("row", { name: "test-and-set.ts" })).toContainText("12.5 / 12.5");
  await see(trial).toContainText("The wrong solution counts-contenders.ts gets full marks.");
  await press("failed: check-then-set.ts in Exclusion");
  await see(page.getByRole("dialog")).toContainText("are both inside the lock");
  await pressAtOnce("Close", "failed: check-then-set.ts in Exclusion");
  await see(page.getByRole("dialog")).toContainText("are both inside the lock");
  await page.keyboard.press("Escape");
  await see(page.getByRole("dialog")).toBeHidden();

  await press("Publish");
  await press("Publish anyway");
  await see(bar).toContainText("Version 2 is published");
  await see(bar.getByRole("link", { name: "regrade them" })).toBeVisible();
  await page.getByRole("link", { name: "Version 2", exact: true }).click();
  await see(page.getByText("by Demo TA. It never changes")).toBeVisible();
  await see(page).toHaveTitle(/^Version 2 of the tests · Spin lock/);
  expect(parse(await download()).tests).toEqual([
    { ...parse(SMALL_SUITE).tests[0], points: 12.5, visibility: "after-deadline" },
  ]);

  // Settings that only some properties take.
  await page.getByRole("link", { name: "the draft" }).click();
  await page.getByRole("button", { name: /^Exclusion/ }).click();
  await see(page.getByLabel("Calls may wait")).toHaveCount(0);
  await page.getByLabel("Property").selectOption("lock-freedom");
  await page.getByLabel("Calls may wait").check();
  await page.getByLabel("Running threads").fill("2");
  await press("Remove scenario 1");
  await page.getByLabel("Use the problem's default scenarios").uncheck();
  await page.getByLabel("Reach further").check();
  await page.getByLabel("Most threads").fill("13");
  await page.getByLabel("Highest key").fill("40");
  await press("Add a role");
  await page.getByLabel("Thread 0 and above").fill("lock() unlock()\n");
  await press("Save draft");
  await see(page.getByLabel("Most threads")).toHaveAccessibleDescription(/Use at most 12/);
  await page.getByLabel("Most threads").fill("");
  await press("Save draft");
  await see(bar).toContainText("The draft differs from version 2");
  await see(page.getByRole("button", { name: /^Exclusion/ })).toContainText(
    "lock-freedom · may wait · 2 running · reach",
  );
  await page.getByRole("heading", { name: "YAML" }).click();
  const [{ mayWait, scenarios, reach }] = parse(await download()).tests;
  expect([mayWait, scenarios, reach]).toEqual([true, [], { keys: [1, 40], roles: [["lock() unlock()"]] }]);

  // A specification of one's own.
  await page.getByRole("link", { name: /^← / }).click();
  await page.getByRole("link", { name: "New assignment" }).click();
  await page.getByLabel("Title").fill("Countdown latch");
  const specification = page.getByLabel("Specification", { exact: true });
  await specification.fill("export default class {");
  await press("Check and create");
  await see(specification).toHaveAccessibleDescription(/does not compile. Line 1/);
  await page.getByLabel("Start from").selectOption("lock");
  await page.getByLabel("Start from").selectOption("A small example: a latch");
  await press("Check and create");
  await see(bar).toContainText("The draft is not published yet");
  await press("Publish");
  await see(page.getByRole("dialog")).toContainText("The draft has not been tried");
  await press("Publish anyway");
  await see(bar).toContainText("Version 1 is published");
  await page.getByRole("link", { name: "Statement and solutions" }).click();
  await see(page.getByLabel("Starter")).toContainText(/countDown\(\): void \{\s+throw/);
  await page.getByLabel("Statement in Markdown").fill("Write a **latch**.");
  await see(page.getByRole("region", { name: "What students get" }).getByRole("strong")).toHaveText("latch");
  await press("Save");
  await see(page.getByText("Saved.")).toBeVisible();
  expect(incidents).toEqual([]);
});
