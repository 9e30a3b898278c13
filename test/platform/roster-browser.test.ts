import { readFileSync } from "node:fs";
import { expect as playwrightExpect } from "@playwright/test";
import { expect, test } from "vitest";
import { chromiumPath, launchChromium, signIn, visit } from "../support/browser.ts";
import { query } from "../support/database.ts";
import { sample, samplePath } from "../support/rosters.ts";
import { startSite } from "../support/site.ts";

const see = playwrightExpect.configure({ timeout: 30_000 });

test(
  "an instructor imports a roster, exports grades and fills in Canvas's file",
  { timeout: 400_000 },
  async ({ skip }) => {
    skip(!chromiumPath, "Chromium is not installed");
    const [site, browser] = await Promise.all([startSite(), launchChromium()]);
    const { courseId, assignments } = site.demo();
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", ({ message }) => errors.push(message));
    async function download(name: string): Promise<string> {
      const [file] = await Promise.all([
        page.waitForEvent("download"),
        page.getByRole("button", { name, exact: true }).click(),
      ]);
      return readFileSync(await file.path(), "utf8");
    }
    await signIn(page, site, "instructor");

    await visit(page, `${site.url}/courses/${courseId}/people/import`);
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
      [assignments.barrier],
    );
    await visit(page, `${site.url}/courses/${courseId}/grades/export`);
    await page.getByLabel("Section").selectOption("A");
    await page.getByLabel("Assignment", { exact: true }).selectOption("barrier");
    expect((await download("Download")).split("\r\n").slice(1)).toEqual([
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
    expect(errors).toEqual([]);
  },
);
