import { expect as playwrightExpect, type BrowserContext, type Page } from "@playwright/test";
import { afterEach, beforeAll, beforeEach, describe, test } from "vitest";
import type { Actor } from "../../server/access/actor.ts";
import { updateCourse } from "../../server/courses/course-settings.ts";
import { readCourse } from "../../server/courses/read-course.ts";
import { readDeadlines, setDeadlines } from "../../server/deadlines/deadline-settings.ts";
import { listExtensions, setExtension } from "../../server/deadlines/extensions.ts";
import { setOverride } from "../../server/grades/overrides.ts";
import { database } from "../../server/storage/database.ts";
import { axeViolations } from "../support/axe.ts";
import { chromiumPath, launchChromium, signIn, visit } from "../support/browser.ts";
import { enrol, useDatabase } from "../support/database.ts";
import { reportOf, storeWork } from "../support/graded-work.ts";
import { createLateCourse } from "../support/late-course.ts";
import { startSite, type Site } from "../support/site.ts";

const expect = playwrightExpect.configure({ timeout: 30_000 });

let site: Site;
let context: BrowserContext;
let page: Page;
let course: Awaited<ReturnType<typeof createLateCourse>>;
let colleague: Actor;
let errors: string[];

const button = (name: string, tab = page) => tab.getByRole("button", { name, exact: true });
const field = (label: string, tab = page) => tab.getByLabel(label, { exact: true });
const openDeadlines = (id: string) => visit(page, `${site.url}/assignments/${id}/deadlines`);
const chooseStudent = ({ id }: Actor) => field("Student").selectOption(id);
const expectMoves = (rows: RegExp[]) => expect(page.getByRole("dialog").locator("tbody tr")).toHaveText(rows);

describe.skipIf(!chromiumPath)("forms for staff", () => {
  beforeAll(async () => {
    site = await startSite();
    useDatabase(site.databaseUrl());
    context = await (await launchChromium()).newContext({ viewport: { width: 1280, height: 800 } });
    page = await context.newPage();
    page.on("dialog", (dialog) => dialog.accept());
    page.on("pageerror", (error) => errors.push(error.message));
    await signIn(page, site, "instructor");
  });

  beforeEach(async () => {
    errors = [];
    course = await createLateCourse();
    colleague = await enrol(course.courseId, "instructor");
    const { email } = site.demo().accounts.instructor;
    await database().enrollment.create({
      data: { role: "instructor", course: { connect: { id: course.courseId } }, user: { connect: { email } } },
    });
  });

  afterEach(() => expect(errors).toEqual([]));

  test("an old Settings tab keeps the grace days set in another, and meets a conflict over the same field", async () => {
    const url = `${site.url}/courses/${course.courseId}/settings`;
    const other = await context.newPage();
    await Promise.all([visit(page, url), visit(other, url)]);
    await field("Grace days", other).fill("5");
    await button("Save settings", other).click();
    await expect(other.getByText("Saved.")).toBeVisible();
    await other.close();

    await field("Title").fill("Re\u202enamed");
    await button("Save settings").click();
    await expect(field("Grace days")).toHaveValue("5");
    await expect(field("Title")).toHaveValue("Renamed");

    await field("Grace days").fill("0");
    await field("Email domain").fill("example.edu");
    await updateCourse(colleague, course.courseId, { graceDays: 7 });
    await button("Save settings").click();
    await expect(page.getByText("Someone has changed the grace days (now 7)")).toBeVisible();
    await expect(page.getByText("Someone has saved 7 here meanwhile.")).toBeVisible();
    await expect(field("Grace days")).toHaveValue("0");
    await expect(button("Save settings")).toBeInViewport();
    expect(await readCourse(colleague, course.courseId)).toMatchObject({ graceDays: 7, emailDomain: null });

    await button("Save settings").click();
    await expectMoves([/^Ada.*Queues100 \/ 100, using 1 grace day90 \/ 100 lower$/, /^Course total.*45%\) lower$/]);
    await button("Cancel").click();
    await expect(button("Save settings")).toBeFocused();
    await button("Use theirs").click();
    await button("Save settings").click();
    await expect(page.getByText("Saved.")).toBeVisible();
    expect(await readCourse(colleague, course.courseId)).toMatchObject({ graceDays: 7, emailDomain: "example.edu" });
  });

  test("an extra attempt leaves the days of an extension alone, even those granted since the page was opened", async () => {
    const { first, ben } = course;
    await openDeadlines(first);
    await chooseStudent(ben);
    await setExtension(colleague, first, ben.id, { days: 3 });
    await field("Extra attempts").fill("1");
    await button("Grant extension").click();
    await expect(page.getByText("Someone has changed the days (now 3)")).toBeVisible();
    await expect(field("Days")).toHaveValue("3");
    await button("Change extension").click();
    await expect(page.getByText("3 days and 1 extra attempt")).toBeVisible();

    await chooseStudent(course.ada);
    await expect(field("Days")).toHaveValue("0");
    await chooseStudent(ben);
    await field("Extra attempts").fill("2");
    await button("Change extension").click();
    await expect(page.getByText("3 days and 2 extra attempts")).toBeVisible();
  });

  test("granting and removing an extension first show the grace day that it takes and the grade that it blanks", async () => {
    const { first, ada } = course;
    await openDeadlines(first);
    await chooseStudent(ada);
    await field("Days").fill("1");
    await button("Grant extension").click();
    await expectMoves([
      /^Ada.*LocksNo grade50 \/ 100, using 1 grace day higher$/,
      /^Queues100 \/ 100, using 1 grace day90 \/ 100 lower$/,
      /^Course total100 \/ 200 \(50%\)140 \/ 200 \(70%\) higher$/,
    ]);
    expect(await axeViolations(page)).toEqual([]);
    expect(await listExtensions(colleague, first)).toEqual([]);
    await button("Make the change").click();

    await page.getByRole("button", { name: "Remove the extension of Ada" }).click();
    await expectMoves([/Locks50 \/ 100, using 1 grace dayNo grade lower$/, /^Queues90/, /^Course total/]);
    await button("Make the change").click();
    await expect(page.getByText("Nobody has an extension.")).toBeVisible();
  });

  test("clearing the end of late work asks again when more work has come, and survives a lost answer", async () => {
    const { second, ben } = course;
    await openDeadlines(second);
    await field("Late work until").fill("");
    await button("Save").click();
    await expectMoves([/^Ada.*No grade lower$/, /^Course total/]);
    await storeWork(ben, second, reportOf(70), "2020-04-02T10:00:00Z");
    await button("Make the change").click();
    await expect(page.getByText("Grades changed while you were looking")).toBeVisible();
    await expectMoves([/^Ada/, /^Course total/, /^Ben.*No grade lower$/, /^Course total/]);
    expect((await readDeadlines(colleague, second)).lateUntil).not.toBeNull();

    await page.route(/expect=/, (route) => route.fetch().then(() => route.abort()), { times: 1 });
    await button("Make the change").click();
    await expect(page.getByText("The server did not answer.")).toBeVisible();
    await expect(field("Late work until")).toHaveValue("");
    await button("Save").click();
    await expect(page.getByText("Saved.")).toBeVisible();
    expect((await readDeadlines(colleague, second)).lateUntil).toBeNull();
  });

  test("errors stand at their field, and a colleague's deadline is neither undone nor hidden", async () => {
    await openDeadlines(course.first);
    await field("Attempts").fill("20000");
    await button("Save").click();
    await expect(field("Attempts")).toHaveAccessibleDescription(/^Give at most 10,000\. /);
    await expect(field("Attempts")).toBeFocused();
    await expect(page.getByText("The field")).toHaveCount(0);
    await field("Attempts").fill("3");
    await field("Due").fill("2020-03-09T12:00");
    await button("Save").click();
    await expect(field("Due")).toHaveAccessibleDescription(/^The due time must be before the end of late work/);

    await field("Due").fill("2020-03-01T13:00");
    await setDeadlines(colleague, course.first, { dueAt: "2020-03-01T14:00", latePenaltyPercent: 20 });
    await button("Save").click();
    await expect(page.getByText("Someone has saved 2020-03-01 14:00 here meanwhile.")).toBeVisible();
    await button("Save").click();
    await expect(page.getByText("Saved.")).toBeVisible();
    const expected = { dueAt: "2020-03-01T13:00:00Z", latePenaltyPercent: 20, attemptLimit: 3 };
    expect(await readDeadlines(colleague, course.first)).toMatchObject(expected);
  });

  test("showing an assignment warns of everyone's percentage, and Back leaves the question unanswered", async () => {
    const third = await course.add("Stacks", "05");
    await setDeadlines(colleague, third, { listed: false });
    await visit(page, `${site.url}/assignments/${third}/report`);
    await page.getByRole("link", { name: "Deadlines", exact: true }).click();
    await field("Show to students").check();
    await button("Save").click();
    await expect(page.getByText("Stacks would join the course total")).toBeVisible();
    await expectMoves([/^Ada.*\(50%\)100 \/ 300 \(33.33%\) lower$/, /^Ben.*\(40%\)80 \/ 300 \(26.66%\) lower$/]);
    await page.goBack();
    await expect(field("Show to students")).toHaveCount(0);
    expect(await readDeadlines(colleague, third)).toMatchObject({ listed: false });
  });

  test("an override meets a colleague's, shows its move, and is logged with the student's address", async () => {
    const { courseId, first, ben } = course;
    await enrol(courseId, "student", "Ben");
    await visit(page, `${site.url}/courses/${courseId}/grades/${ben.id}`);
    const card = page.getByRole("region", { name: "Locks" });
    await card.getByText("Override the grade").click();
    await card.getByLabel("Points").fill("110");
    await expect(card.getByText("this gives extra credit")).toBeVisible();
    await card.getByLabel("Reason").fill("Found a bug in the tests");
    await setOverride(colleague, first, ben.id, { score: 0, reason: "Copied" });
    await card.getByRole("button", { name: "Save override" }).click();
    await expect(card.getByText("Staff set the grade to 0: Copied")).toBeVisible();
    await expect(card.getByLabel("Points")).toHaveValue("110");
    await card.getByRole("button", { name: "Save override" }).click();
    await expectMoves([/^Ben.*Locks0 \/ 100110 \/ 100 higher$/, /^Course total/]);
    await button("Make the change").click();
    await expect(card.getByText("Staff set the grade to 110")).toBeVisible();

    await card.getByLabel("Why remove it?").fill("Wrong Ben");
    await button("Remove override").click();
    await expectMoves([/Locks110 \/ 10080 \/ 100 lower$/, /^Course total/]);
    await button("Make the change").click();
    await expect(card.getByText("Override the grade")).toBeVisible();
    await visit(page, `${site.url}/courses/${courseId}/audit`);
    await expect(page.getByText(`Ben (${ben.email})`)).toHaveCount(3);
  });
});
