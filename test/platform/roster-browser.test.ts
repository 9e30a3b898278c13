import { readFileSync } from "node:fs";
import { expect as playwrightExpect, type Page } from "@playwright/test";
import { afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { axeViolations } from "../support/axe.ts";
import { chromiumPath, launchChromium, signIn, visit } from "../support/browser.ts";
import { query } from "../support/database.ts";
import { sample, samplePath } from "../support/rosters.ts";
import { startSite, type Site } from "../support/site.ts";

const see = playwrightExpect.configure({ timeout: 30_000 });

describe("an instructor", () => {
  let site: Site;
  let page: Page;
  let course: string;
  const errors: string[] = [];

  beforeEach(({ skip }) => skip(!chromiumPath, "Chromium is not installed"));

  beforeAll(async () => {
    if (!chromiumPath) return;
    const launching = launchChromium();
    site = await startSite();
    course = `${site.url}/courses/${site.demo().courseId}`;
    page = await (await (await launching).newContext()).newPage();
    // The browser logs each refused request by itself.
    page.on("console", (message) => {
      if (message.type() === "error" && !message.text().startsWith("Failed to load")) errors.push(message.text());
    });
    page.on("pageerror", ({ message }) => errors.push(message));
    await signIn(page, site, "instructor");
  }, 400_000);

  afterEach(() => expect(errors).toEqual([]));

  async function download(name: string): Promise<string> {
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name, exact: true }).click(),
    ]);
    return readFileSync(await file.path(), "utf8");
  }

  async function chooseRoster(tab: Page, text: string): Promise<void> {
    await tab.getByLabel("Keep students who are not in the file").check();
    await tab
      .getByLabel("Roster file")
      .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  }

  async function importRoster(tab: Page, text: string): Promise<void> {
    await visit(tab, `${course}/people/import`);
    await chooseRoster(tab, text);
    await tab.getByRole("button", { name: /^Apply/ }).click();
    await see(tab.getByRole("region", { name: "Roster imported" })).toBeVisible();
  }

  const enrolled = (email: string) =>
    query(
      site.databaseUrl(),
      `SELECT e.name, e.section FROM "Enrollment" e JOIN "User" u ON u.id = e."userId" WHERE email = $1`,
      [email],
    );

  test("imports a roster, exports grades and fills in Canvas's file", async () => {
    await visit(page, `${course}/people/import`);
    await see(page).toHaveTitle(/^Import a roster · .+ · Interleave$/);
    await page.getByLabel("Roster file").setInputFiles(samplePath("canvas.csv"));
    await see(page.getByRole("row", { name: "Ana Núñez" })).toContainText(/Added.*00123/);
    await see(page.getByRole("row", { name: "Demo Student" })).toContainText("Dropped");
    await page.getByLabel("Keep students who are not in the file").check();
    await page.getByRole("button", { name: "Apply 3 changes" }).click();
    await see(page.getByRole("region", { name: "Roster imported" })).toContainText("3 added, 0 changed, 0 dropped");

    await query(
      site.databaseUrl(),
      `INSERT INTO "Override" ("assignmentId", "userId", score, reason)
       SELECT $1, id, 9996, 'Oral exam' FROM "User" WHERE email = 'anunez@example.edu'`,
      [site.demo().assignments.barrier],
    );
    await visit(page, `${course}/grades/export`);
    await see(page).toHaveTitle(/^Export grades · .+ · Interleave$/);
    await page.getByLabel("Section").selectOption("A");
    await page.getByLabel("Assignment", { exact: true }).selectOption("barrier");
    expect((await download("Download")).split("\r\n")).toEqual([
      expect.stringMatching(/Name,Email,[^,]*barrier \(out of 100\),Total \(out of 100\),Student ID,Section$/i),
      "Ana Núñez,anunez@example.edu,99.96,99.96,00123,A",
      "Bo O'Neill,boneill@example.edu,,0,00456,A",
      "",
    ]);

    await page.getByLabel("Downloaded gradebook").setInputFiles(samplePath("canvas.csv"));
    await see(page.getByRole("list", { name: "Assignments with no column" })).toContainText(/barrier/i);
    await page.getByLabel("Assignment for Spin lock (4821)").selectOption("barrier");
    await see(page.getByRole("list", { name: "To check" })).toContainText("out of 10 in the file and 100 here");
    expect(await download("Download the filled file")).toBe(
      String(sample("canvas.csv")).replace("anunez,A,", "$&9.99"),
    );
  });

  test("gets a new Canvas file that is scaled and erases nothing, or a warning", async () => {
    await page.getByLabel("Format").selectOption("canvas");
    await page.getByLabel("Scale to").fill("ten");
    await see(page.getByLabel("Scale to")).toHaveAccessibleDescription(/a number of points above 0/);
    await page.getByLabel("Scale to").fill("10");
    const notes = page.getByRole("list", { name: "Before you use this file" });
    await see(notes).toContainText("Scores are out of 10.");
    expect((await download("Download")).split("\r\n").slice(1)).toEqual([
      "    Points Possible,,,,,10.00",
      '"Núñez, Ana",,00123,anunez,A,9.99',
      "",
    ]);
    await page.getByLabel("Leave out students").uncheck();
    await see(notes).toContainText("1 empty cell, and an empty cell erases the grade or the excusal");
    expect(await axeViolations(page)).toEqual([]);
  });

  test("gives a new student an account of their own, though they have another's row number", async () => {
    await importRoster(page, "ID,Name,Email\n1,Wei Zhang,wzhang@example.edu");
    await importRoster(page, "ID,Name,Email\n1,Wei \u202eWa\x07ng,wwang@example.edu");
    await see(page.getByRole("region", { name: "Roster imported" })).toContainText("1 added, 0 changed");
    expect(await enrolled("wzhang@example.edu")).toMatchObject([{ name: "Wei Zhang" }]);
    expect(await enrolled("wwang@example.edu")).toMatchObject([{ name: "Wei Wang" }]);
  });

  test("cannot apply an old preview over a change made in another tab", async () => {
    await visit(page, `${course}/people/import`);
    await chooseRoster(page, "email,section\nanunez@example.edu,A\nboneill@example.edu,C");
    await see(page.getByRole("button", { name: "Apply 1 change" })).toBeEnabled();
    const other = await page.context().newPage();
    await importRoster(other, "email,section\nanunez@example.edu,D");
    await other.close();

    await page.evaluate(() => window.dispatchEvent(new Event("focus")));
    await page.getByRole("button", { name: "Apply 1 change" }).click();
    const preview = page.getByRole("region", { name: "Preview" });
    await see(preview).toContainText("has changed since that preview, so it was not applied");
    await see(page.getByRole("row", { name: "Ana Núñez" })).toContainText("D → A");
    expect(await enrolled("anunez@example.edu")).toMatchObject([{ section: "D" }]);
    expect(await enrolled("boneill@example.edu")).toMatchObject([{ section: "A" }]);
  });

  test("gets the preview once a dropped connection is back", async () => {
    await page.context().setOffline(true);
    await chooseRoster(page, "late@example.edu");
    await see(page.getByText("The server did not answer")).toBeVisible();
    await see(page.getByRole("region", { name: "Preview" })).toBeHidden();
    await page.context().setOffline(false);
    await see(page.getByRole("row", { name: "late@example.edu" })).toContainText("Added");
    await see(page.getByText(/did not answer|was not applied/)).toBeHidden();
  });
});
