import { join } from "node:path";
import { expect as playwrightExpect, type Page } from "@playwright/test";
import { expect, test } from "vitest";
import { hashPassword } from "../../server/accounts/passwords.ts";
import { database } from "../../server/storage/database.ts";
import { finishResult } from "../../server/submissions/results.ts";
import { fullMarks, spinLockWithHiddenTest } from "../support/assignments.ts";
import { axeViolations } from "../support/axe.ts";
import { chromiumPath, fillEditor, fillSignIn, launchChromium, reload, visit } from "../support/browser.ts";
import { CORRECT_LOCK } from "../support/corpus.ts";
import { createCourse, useDatabase } from "../support/database.ts";
import { pauseWorker, startSite } from "../support/site.ts";

const see = playwrightExpect.configure({ timeout: 30_000 });
const PASSWORD = "a password for tests";

const press = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true }).click();

/** Checks the page at desktop width, and dark on a phone. */
async function inspect(page: Page, name: string): Promise<void> {
  for (const [width, colorScheme] of [
    [375, "dark"],
    [1280, "light"],
  ] as const) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
    const folder = process.env.SCREENSHOTS;
    if (folder) await page.screenshot({ path: join(folder, `teams-${name}-${colorScheme}.png`), fullPage: true });
  }
}

test("students form a team and share a grade, and staff add a third", { timeout: 400_000 }, async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  const site = await startSite();
  pauseWorker(site);
  useDatabase(site.databaseUrl());
  const browser = await launchChromium();
  const assignment = spinLockWithHiddenTest();
  const { courseId, assignmentId } = await createCourse(assignment);
  await database().assignment.update({ where: { id: assignmentId }, data: { attemptLimit: 3 } });
  const url = `${site.url}/assignments/${assignmentId}`;
  const passwordHash = await hashPassword(PASSWORD);
  const errors: string[] = [];

  async function arrive(name: string, role: "ta" | "student"): Promise<Page> {
    const email = `${name.toLowerCase()}@example.edu`;
    await database().user.create({ data: { name, email, passwordHash, enrollments: { create: { courseId, role } } } });
    const page = await (await browser.newContext()).newPage();
    page.on("pageerror", ({ message }) => errors.push(message));
    page.on("dialog", (dialog) => void dialog.accept());
    await page.goto(site.url);
    await fillSignIn(page, email, PASSWORD);
    await page.getByRole("heading", { name: "Your courses" }).waitFor();
    return page;
  }
  const [ta, ann, bob] = [await arrive("Tam", "ta"), await arrive("Ann", "student"), await arrive("Bob", "student")];
  await database().user.create({
    data: { name: "Cy", email: "cy@example.edu", enrollments: { create: { courseId, role: "student" } } },
  });

  await visit(ta, `${url}/teams`);
  await ta.getByLabel("Who makes the teams").selectOption("Students");
  await press(ta, "Save");
  await see(ta.getByRole("heading", { name: "Without a team (3)" })).toBeVisible();

  await visit(ann, url);
  await ann.getByRole("tab", { name: "Team" }).click();
  await ann.getByLabel("A classmate's email").fill("Bob@example.edu");
  await ann.context().setOffline(true);
  await press(ann, "Invite");
  await see(ann.getByText("The server did not answer")).toBeVisible();
  await ann.context().setOffline(false);
  await press(ann, "Invite");
  await see(ann.getByRole("list", { name: "Waiting for an answer" })).toContainText("bob@example.edu");

  await visit(bob, url);
  await bob.getByRole("tab", { name: "Team (1)" }).click();
  await inspect(bob, "invitation");
  await press(bob, "Accept the invitation from ann@example.edu");
  await see(bob.getByRole("list", { name: "Members" })).toContainText("Ann");

  // Her page is from before he accepted.
  await fillEditor(ann, CORRECT_LOCK);
  await press(ann, "Submit");
  await see(ann.getByRole("dialog")).toContainText("This is also submitted for Bob, and uses one of their attempts.");
  await press(ann, "Submit now");
  await see(ann.getByText("2 attempts left")).toBeVisible();
  await reload(bob);
  const result = await database().result.findFirstOrThrow({ where: { submission: { assignmentId } } });
  await finishResult(result.id, fullMarks(assignment));
  await see(bob.getByRole("tabpanel", { name: "Result" })).toContainText("100 / 100");
  await bob.getByRole("tab", { name: "History (1)" }).click();
  await see(bob.getByRole("list", { name: "Submissions" })).toContainText("Sent by Ann");
  await bob.getByRole("tab", { name: "Team" }).click();
  await press(bob, "Leave the team");
  await see(bob.getByRole("heading", { name: "You are not in a team" })).toBeVisible();
  await see(bob.getByText("2 attempts left")).toBeVisible();

  await reload(ta);
  await press(ta, "Move Bob (bob@example.edu)");
  await ta.getByRole("dialog").getByLabel("Team").fill("team 1");
  await press(ta, "Move");
  await see(ta.getByRole("group", { name: "Team 1" })).toContainText("Bob");
  const buffer = Buffer.from("Email,Team\ncy@example.edu,Team 1\nzed@example.edu,Team 2\n");
  await ta.getByLabel("File of teams").setInputFiles({ name: "teams.csv", mimeType: "text/csv", buffer });
  await see(ta.getByRole("list", { name: "To check" })).toContainText("is not on the course's roster");
  await inspect(ta, "staff");
  await press(ta, "Apply 1 move");
  await press(ta, "Share earlier work in Team 1");
  await see(ta.getByRole("dialog", { name: "This moves the grades of 1 student" })).toContainText("Cy");
  await press(ta, "Make the change");
  await see(ta.getByRole("button", { name: /Share earlier work/ })).toHaveCount(0);
  await visit(ta, `${site.url}/submissions/${result.submissionId}`);
  await see(ta.getByText("Sent by Ann, also for Bob, Cy.")).toBeVisible();
  expect(errors).toEqual([]);
});
