// With SCREENSHOTS=folder it also saves the pages there.
import { join } from "node:path";
import { expect as playwrightExpect, type Page } from "@playwright/test";
import { expect, test } from "vitest";
import { grade } from "../../grader/suite/grade.ts";
import type { Role } from "../../server/access/roles.ts";
import { hashPassword } from "../../server/accounts/passwords.ts";
import { database } from "../../server/storage/database.ts";
import { spinLockWithHiddenTest } from "../support/assignments.ts";
import { axeViolations } from "../support/axe.ts";
import { chromiumPath, fillSignIn, launchChromium, reload, submitInEditor, visit } from "../support/browser.ts";
import { createCourse, enrol, useDatabase } from "../support/database.ts";
import { storeSource } from "../support/graded-work.ts";
import { startSite } from "../support/site.ts";

const see = playwrightExpect.configure({ timeout: 30_000 });
const PASSWORD = "a password for tests";
const ANSWER = "Whoever sees false gets in, so someone always does.";
const ON_LINE = "Two threads can pass line 5 in 1 step: use compareAndSet.";
const ON_GROUP = "Check, then act: see the notes on atomic updates.";

const lockWith = (field: string) => `import { AtomicBool } from "interleave";
export default class Lock {
  private ${field} = new AtomicBool(false);
  lock(): void {
    while (this.${field}.get()) {}
    this.${field}.set(true);
  }
  unlock(): void {
    this.${field}.set(false);
  }
}
`;

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
const level = (page: Page, label: string) => button(page, new RegExp(`^${label}`));
const heading = (page: Page) => page.getByRole("heading", { name: /^Solution / });
const saved = (page: Page) => see(page.getByText("All saved", { exact: true })).toBeVisible();

async function keys(page: Page, ...pressed: string[]): Promise<void> {
  for (const key of pressed) await page.keyboard.press(key);
}

/** Checks the page dark on a phone, and at desktop width. */
async function inspect(page: Page, name: string): Promise<void> {
  for (const [width, colorScheme] of [
    [375, "dark"],
    [1280, "light"],
  ] as const) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    expect.soft(await axeViolations(page), name).toEqual([]);
    expect.soft(await page.evaluate("document.documentElement.scrollWidth"), name).toBeLessThanOrEqual(width);
    const folder = process.env.SCREENSHOTS;
    if (!folder) continue;
    await page.evaluate("scrollTo(0, 0)");
    await page.screenshot({ path: join(folder, `marking-${name}-${colorScheme}.png`), fullPage: true });
  }
}

test("a rubric is made, answered, marked, released and looked at again", { timeout: 600_000 }, async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  const [site, browser] = await Promise.all([startSite(), launchChromium()]);
  useDatabase(site.databaseUrl());
  const assignment = spinLockWithHiddenTest();
  const { courseId, assignmentId } = await createCourse(assignment);
  const url = `${site.url}/assignments/${assignmentId}`;
  const passwordHash = await hashPassword(PASSWORD);
  const errors: string[] = [];
  async function arrive(role: Role, name: string): Promise<Page> {
    const { id, email } = await enrol(courseId, role, name);
    await database().user.update({ where: { id }, data: { passwordHash } });
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.on("pageerror", ({ message }) => errors.push(message));
    page.on("dialog", (dialog) => dialog.accept());
    await visit(page, site.url);
    await fillSignIn(page, email, PASSWORD);
    await page.getByRole("heading", { name: "Your courses" }).waitFor();
    return page;
  }
  const [ta, rival, student] = [
    await arrive("ta", "First TA"),
    await arrive("ta", "Second TA"),
    await arrive("student", "Ada Student"),
  ];

  // Staff make a rubric with a question.
  await visit(ta, `${url}/rubric`);
  for (const [index, [title, best, other]] of [
    ["Argument", "Convincing", "Has a gap"],
    ["Style", "Clear", "Muddled"],
  ].entries()) {
    await button(ta, "Add a criterion").click();
    const criterion = ta.getByRole("group", { name: `Criterion ${index + 1}`, exact: true });
    await criterion.getByLabel("Title").fill(title);
    await criterion.getByLabel("Points", { exact: true }).fill("10");
    for (const [at, label] of [best, other].entries()) {
      await criterion.getByRole("button", { name: "Add a level" }).click();
      await criterion.getByLabel(`Level ${at + 1}`, { exact: true }).fill(label);
      await criterion.getByLabel(`Level ${at + 1} gives`).fill(at === 0 ? "10" : "4");
    }
  }
  await button(ta, "Add a question").click();
  await ta.getByRole("textbox", { name: "Question 1" }).fill("Argue that it cannot deadlock.");
  await button(ta, "Save the rubric").click();
  await see(ta.getByText("Saved.")).toBeVisible();

  // A student answers and submits. Two others make the same mistake under other names.
  await visit(student, url);
  await student.getByRole("tab", { name: /^Question/ }).click();
  await student.getByLabel("Your answer to question 1").fill(ANSWER);
  await see(student.getByText("Handed in", { exact: true })).toBeVisible();
  await submitInEditor(student, lockWith("held"));
  for (const field of ["busy", "taken"]) {
    const source = `// Moved down\n${lockWith(field)}`;
    const classmate = await enrol(courseId, "student", `Classmate ${field}`);
    await storeSource(classmate, assignmentId, source, await grade(source, assignment));
  }
  await expect.poll(() => database().result.count({ where: { submission: { assignmentId }, score: 0 } })).toBe(3);

  // A TA goes to that work by keyboard, without names.
  const received: Promise<string>[] = [];
  ta.on("requestfinished", (request) => {
    received.push(request.response().then((response) => response!.text().catch(() => "")));
  });
  await visit(ta, `${url}/marking`);
  await see(ta.getByText("0 of 3 marked")).toBeVisible();
  await keys(ta, "u");
  await see(ta.getByText("No. 1", { exact: true })).toBeVisible();
  for (let position = 2; !(await ta.getByText(ANSWER).isVisible()); position++) {
    await keys(ta, "n");
    await see(ta.getByText(`No. ${position}`, { exact: true })).toBeVisible();
  }
  const [address, label] = [ta.url(), await heading(ta).innerText()];
  await see(ta.getByRole("group", { name: "Trace" })).toBeVisible();

  // A second TA is steered away from it, and opens it all the same.
  await visit(rival, `${url}/marking`);
  await see(rival.getByRole("row", { name: label })).toContainText("First TA");
  await keys(rival, "u");
  await see(heading(rival)).not.toHaveText(label);
  await visit(rival, address);
  await see(rival.getByText("First TA has this open too.")).toBeVisible();

  // Digits and letters in a comment give no mark and move nowhere.
  await keys(ta, "f", "j", "j", "j", "j", "Shift+J", "c");
  await see(ta.getByLabel("Comment on lines 5–6")).toBeFocused();
  await ta.keyboard.type(ON_LINE);
  await reload(ta);
  await see(ta.getByLabel("Comment on lines 5–6")).toHaveValue(ON_LINE);
  await ta.getByLabel("Comment on lines 5–6").press("Control+Enter");
  await see(ta.getByText("First TA, on lines 5–6")).toBeVisible();
  expect(await database().mark.count()).toBe(0);

  // With no connection, marks and comments wait, also after the TA has moved on.
  await ta.context().setOffline(true);
  await keys(ta, "1", "w", "2", "1", "g");
  await ta.keyboard.type("Well laid out.");
  await keys(ta, "Control+Enter");
  await see(ta.getByText(/Not saved yet: 4 changes/)).toBeVisible();
  await keys(ta, "l");
  await see(ta.getByText(/Not saved yet: 4 changes/)).toBeVisible();
  await ta.context().setOffline(false);
  await expect.poll(() => database().comment.count()).toBe(2);
  await ta.goBack();
  await see(heading(ta)).toHaveText(label);
  await see(level(ta, "Has a gap")).toHaveAttribute("aria-pressed", "true");
  await see(ta.getByText("1 of 3 marked")).toBeVisible();
  await saved(ta);

  // The second TA collides twice, and gives way once.
  await keys(rival, "1", "2");
  await see(rival.getByText("Someone has saved Has a gap (4), by First TA here meanwhile.")).toBeVisible();
  await see(button(rival, "Replace it with mine")).toHaveCount(2);
  await see(level(rival, "Convincing")).toHaveAttribute("aria-pressed", "true");
  await inspect(rival, "collision");
  await button(rival, "Use theirs").first().click();
  await button(rival, "Replace it with mine").click();
  await saved(rival);
  await see(rival.getByRole("region", { name: "Rubric" })).toContainText("8 / 20");

  // One comment serves the group, but for the one who is unticked.
  await ta.getByRole("link", { name: "All that fail in this way" }).click();
  await see(ta.getByText("A thread writes over a value that changed after it read it.")).toBeVisible();
  const others = ta.getByRole("checkbox", { name: new RegExp(`^(?!${label})Solution`) });
  await others.first().uncheck();
  await keys(ta, "c");
  await ta.keyboard.type(ON_GROUP);
  await button(ta, "Add to 2 solutions").click();
  await see(ta.getByText("On 2 of these")).toBeVisible();
  await see(others.first()).not.toBeChecked();
  await inspect(ta, "group");

  // The third gets it by reuse, and a comment that is edited and then taken back.
  await ta.getByRole("link", { name: (await others.first().getAttribute("aria-label"))! }).click();
  await see(heading(ta)).toBeVisible();
  await keys(ta, "g");
  await ta.keyboard.type("atomic notes");
  await see(ta.getByRole("group", { name: "Earlier comments" }).getByRole("button")).toHaveCount(1);
  await keys(ta, "Tab", "Enter", "Control+Enter");
  await see(ta.getByText("also on 2 others")).toBeVisible();
  await keys(ta, "c");
  await ta.keyboard.type("Frist");
  await keys(ta, "Control+Enter");
  const code = ta.getByRole("region", { name: "Code" });
  await code.getByRole("button", { name: "Edit" }).click();
  await ta.getByLabel("Change the comment").fill("Mended");
  await keys(ta, "Control+Enter");
  await code.getByRole("button", { name: "Remove" }).click();
  await see(code.getByText("Mended")).toBeHidden();
  await keys(ta, "0", "7", "Enter");
  await see(ta.getByRole("region", { name: "Rubric" })).toContainText("7 / 20");
  await saved(ta);
  await keys(ta, "l");
  await see(ta.getByText("1 of 3 marked")).toBeVisible();
  await ta.getByRole("link", { name: "By failure" }).click();
  await see(ta.getByRole("link", { name: "3 solutions" })).toBeVisible();
  await inspect(ta, "groups");

  // Grades are released. The student reads the marks, and asks for a second look.
  await visit(rival, `${url}/deadlines`);
  await rival.getByLabel("Release grades").check();
  await button(rival, /^Save/).first().click();
  await see(rival.getByText("Saved.")).toBeVisible();
  await visit(student, url);
  await student.getByRole("link", { name: "Marks and comments" }).click();
  const marks = student.getByRole("region", { name: "Marks", exact: true });
  await see(marks).toContainText(/8 \/ 20.*Has a gap.*Muddled/);
  for (const text of [ON_LINE, ON_GROUP, "Well laid out."]) await see(student.getByText(text)).toBeVisible();
  await marks.getByText("Ask for a second look").first().click();
  await marks.getByLabel("Why").first().fill("The gap is closed by my last clause.");
  await button(student, "Send the request").click();
  await see(marks).toContainText("Waiting for an answer");

  // The TA finds the request, raises the mark and answers.
  await visit(ta, `${url}/marking`);
  await ta.getByRole("link", { name: "Second look asked (1)" }).click();
  await ta.getByRole("link", { name: label }).click();
  await see(ta.getByText("The gap is closed by my last clause.")).toBeVisible();
  await keys(ta, "1", "r");
  await ta.keyboard.type("You are right.");
  await keys(ta, "Control+Enter");
  await see(ta.getByText("Answer: You are right.")).toBeVisible();
  await inspect(ta, "entry");
  await reload(student);
  await see(marks).toContainText(/14 \/ 20.*Convincing.*You are right\./);

  const told = (await Promise.all(received)).join();
  const students = await database().user.findMany({ where: { enrollments: { some: { courseId, role: "student" } } } });
  expect(told).toContain(ANSWER);
  expect(students.flatMap(({ id, name, email }) => [id, name, email]).filter((own) => told.includes(own))).toEqual([]);
  await ta.getByRole("link", { name: "← Second look asked" }).click();
  await ta.getByRole("link", { name: /^All / }).click();
  await ta.getByRole("link", { name: "Show names" }).click();
  await see(ta.getByRole("row", { name: "Ada Student" })).toContainText("Marked");
  expect(errors).toEqual([]);
});
