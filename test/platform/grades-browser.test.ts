import { readFileSync } from "node:fs";
import { expect as playwrightExpect } from "@playwright/test";
import { parse } from "csv-parse/sync";
import { test } from "vitest";
import { database } from "../../server/storage/database.ts";
import { publishSuite } from "../../server/suites/add-version.ts";
import { spinLockWithHiddenTest } from "../support/assignments.ts";
import { chromiumPath, launchChromium, signIn, visit } from "../support/browser.ts";
import { createCourse, enrol, useDatabase } from "../support/database.ts";
import { reportOf, storeWork } from "../support/graded-work.ts";
import { startSite } from "../support/site.ts";

const PATIENCE = { timeout: 90_000 };
const expect = playwrightExpect.configure(PATIENCE);

test("a TA finds a student, overrides a grade, regrades the class and reads the report", async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  const site = await startSite();
  useDatabase(site.databaseUrl());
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

  const page = await (await launchChromium()).newPage();
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on(
    "console",
    (message) => message.type() === "error" && errors.push(`${message.text()} ${message.location().url}`),
  );
  page.on("dialog", (dialog) => dialog.accept());
  const cellsOf = (table: string, name: string) =>
    page.getByRole("table", { name: table }).getByRole("row", { name }).getByRole("cell");
  await signIn(page, site, "ta");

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
  await page.waitForLoadState("networkidle");
  await page.getByText("Override the grade").click();
  await page.getByLabel("Points").fill("88.5");
  await page.getByLabel("Reason").fill("Explained it in person");
  await page.getByRole("button", { name: "Save override" }).click();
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
    await expect(page.getByText("1 of 2 regraded, 1 score changed.")).toBeVisible();
    await expect(page.getByRole("progressbar")).toHaveAttribute("aria-valuenow", "1");
  }, PATIENCE);
  await expect(cellsOf("Grades before and after", "override of 88.5 stands")).toHaveText(["137.24", "0", "−137.24"]);
  await expect(cellsOf("Grades before and after", "Bold")).toHaveText(["100", "0", "−100"]);
  await expect(page.getByText("Finished. 2 of 2 regraded")).toBeVisible();

  await page.getByRole("link", { name: "Regrades", exact: true }).click();
  await page.getByRole("button", { name: "Publish again and regrade" }).click();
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
  for (const { Name, Total } of rows) await expect(cellsOf("Scores", Name).nth(1)).toHaveText(Total);
  expect(errors).toEqual([]);
});
