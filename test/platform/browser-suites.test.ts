import { readFileSync } from "node:fs";
import { expect as playwrightExpect } from "@playwright/test";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { loadAssignment } from "../../grader/suite/catalog.ts";
import { NO_FINDINGS } from "../../grader/suite/mutant-findings.ts";
import { axeViolations } from "../support/axe.ts";
import { chromiumPath, launchChromium, signIn, visit } from "../support/browser.ts";
import { query } from "../support/database.ts";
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
  await page
    .getByLabel("Import a file")
    .setInputFiles({ name: "suite.yaml", mimeType: "text/yaml", buffer: Buffer.from(SMALL_SUITE, "utf16le") });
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
  await see(bar).toContainText("Version 2 is published");
  await see(bar.getByRole("link", { name: "regrade them" })).toBeVisible();
  await page.getByRole("link", { name: "Version 2", exact: true }).click();
  await see(page.getByText("by Demo TA. It never changes")).toBeVisible();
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
  await press("Check and create");
  await see(bar).toContainText("The draft is not published yet");
  await press("Publish");
  await see(bar).toContainText("Version 1 is published");
  await page.getByRole("link", { name: "Statement and solutions" }).click();
  await see(page.getByLabel("Starter")).toHaveValue(/countDown\(\): void \{\s+throw/);
  await page.getByLabel("Statement in Markdown").fill("Write a **latch**.");
  await see(page.getByRole("region", { name: "What students get" }).getByRole("strong")).toHaveText("latch");
  await press("Save");
  await see(page.getByText("Saved.")).toBeVisible();
  expect(incidents).toEqual([]);
});

test("the page opens with a draft and a trial that cannot be read, and staff replace both and try mutants", async ({
  skip,
}) => {
  skip(!chromiumPath, "Chromium is not installed");
  const site = await startSite({ env: { INTERLEAVE_WORKERS: "0" } });
  const id = site.demo().assignments["spin-lock"];
  const values = [id, { formatVersion: 2 }];
  const store = (sql: string) => query(site.databaseUrl(), sql, values);
  await store(`INSERT INTO "Trial" ("assignmentId", "draftRevision", suite) VALUES ($1, 1, $2)`);
  await store(`
    INSERT INTO "SuiteDraft" ("assignmentId", revision, problem, suite, flaws, "savedById", "savedAt")
    SELECT $1, 1, $2, $2, '[]', id, now() FROM "User" LIMIT 1`);
  const page = await (await launchChromium()).newPage();
  await signIn(page, site, "ta");
  await visit(page, `${site.url}/assignments/${id}/suite`);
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
  await query(site.databaseUrl(), `UPDATE "Job" SET status = 'done' WHERE kind = 'mutant'`);
  for (const unfinished of [0, 1]) {
    const references = [{ file: "lock.ts", flaw: null, mutants: 1, tried: 1 }];
    const ended = { ...NO_FINDINGS, references, unfinished, caught: 1 - unfinished };
    await query(site.databaseUrl(), `UPDATE "MutantTrial" SET findings = $1`, [ended]);
    await visit(page, page.url());
    await see(page.getByText("could not be judged")).toHaveCount(unfinished);
    await see(allClear).toHaveCount(1 - unfinished);
  }
});
