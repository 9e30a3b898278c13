import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect as playwrightExpect, type Browser, type BrowserContext, type Page, type Route } from "@playwright/test";
import { afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import type { Assignment } from "../../grader/suite/assignment.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { database } from "../../server/storage/database.ts";
import { submit } from "../../server/submissions/submit.ts";
import { readSourceFile } from "../../server/workspace/read-source-file.ts";
import { readDraft, saveDraft } from "../../server/workspace/solution-drafts.ts";
import { axeViolations } from "../support/axe.ts";
import {
  chromiumPath,
  fillEditor,
  fillSignIn,
  launchChromium,
  signIn,
  submitInEditor,
  visit,
} from "../support/browser.ts";
import { BROKEN_LOCK, CORRECT_LOCK } from "../support/corpus.ts";
import { useDatabase } from "../support/database.ts";
import { startSite, type Site } from "../support/site.ts";
import { EXCLUSION, tinySpinLock } from "../support/tiny-suite.ts";

const see = playwrightExpect.configure({ timeout: 60_000 });
const HOUR = 3_600_000;
const inHours = (hours: number) => new Date(Date.now() + hours * HOUR);

let site: Site;
let browser: Browser;
let context: BrowserContext;
let page: Page;
let student: Parameters<typeof readDraft>[0];
let session: Awaited<ReturnType<BrowserContext["cookies"]>>;
let incidents: string[];

beforeAll(async () => {
  if (!chromiumPath) return;
  site = await startSite();
  useDatabase(site.databaseUrl());
  student = await database().user.findUniqueOrThrow({ where: { email: site.demo().accounts.student.email } });
  browser = await launchChromium();
  const first = await browser.newPage();
  await signIn(first, site, "student");
  session = await first.context().cookies();
  await first.close();
});

beforeEach(async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  incidents = [];
  context = await browser.newContext();
  await context.addCookies(session);
  context.on("weberror", (error) => incidents.push(error.error().message));
  // The browser itself logs each refused request.
  context.on("console", (entry) => {
    if (entry.type() === "error" && !entry.text().startsWith("Failed to load resource")) incidents.push(entry.text());
  });
  page = await context.newPage();
  return () => context.close();
});

afterEach(() => expect(incidents).toEqual([]));

const editor = (tab = page) => tab.getByRole("textbox", { name: "Source code" });
const card = (tab = page) => tab.getByRole("region", { name: "Your solution" });
const result = () => page.getByRole("region", { name: "Result" }).getByRole("status").first();
const dialog = () => page.getByRole("dialog");
const press = (name: string, tab = page) => tab.getByRole("button", { name, exact: true }).click();
const add = (changes: Partial<Assignment> = {}) =>
  addAssignment(database(), site.demo().courseId, { ...tinySpinLock(), name: randomUUID(), ...changes });
const setTerms = (id: string, data: object) => database().assignment.update({ where: { id }, data });
const stored = async (id: string) => (await readDraft(student, id)).source;

async function open(id: string, tab = page) {
  await tab.goto(`${site.url}/assignments/${id}`);
  await editor(tab).waitFor();
  return id;
}

test("the editor completes, explains and underlines, says nothing of hidden tests, and lets the keyboard out", async () => {
  const suite = {
    allow: ["AtomicBool"],
    tests: [
      { ...EXCLUSION, scenarios: [{ ...tinySpinLock().problem.scenarios[0], each: "lock()" }] },
      { ...EXCLUSION, name: "Secret", visibility: "hidden" as const },
    ],
  };
  await open(await add({ suite: { ...tinySpinLock().suite, ...suite } }));
  await fillEditor(page, "export default class Lock {}");
  const errors = page.getByRole("list", { name: "Compiler errors" }).getByRole("listitem");
  // Only the hidden test calls `unlock`.
  await see(errors).toHaveText([/Line 1: Lock must have a method named lock,/]);

  await fillEditor(page, "export default class Lock {\n  lock() {}\n}\nconst held = new ");
  await page.keyboard.type("Atomic");
  await see(page.getByRole("option")).toHaveText([/^AtomicBool/]);
  await page.getByRole("option").click();
  await see(editor()).toContainText('import { AtomicBool } from "interleave";');
  await page.keyboard.type("(); held.getA");
  await see(page.getByRole("option")).toHaveText([/^getAndSet\(value: boolean, order/]);
  await page.getByRole("option").click();
  await page.keyboard.type("(123);");
  await see(errors).toHaveText([/Line 5: Argument of type 'number' is not assignable/]);
  await see(page.locator(".cm-lintRange-error")).toHaveText("123");
  await editor().getByText("getAndSet").hover();
  await see(page.locator(".cm-tooltip-hover")).toContainText("returns the one that it replaced");
  expect(await axeViolations(page)).toEqual([]);

  // Enter takes only a completion that was chosen. The list ignores keys for a moment after it opens.
  for (const [keys, lines] of [
    [["Enter"], [/^{ return$/, /^\s*$/]],
    [["ArrowDown", "Enter"], [/^{ return\w+$/]],
  ] as const) {
    await fillEditor(page, "let returnedA, returnedB;\n{ retur");
    await page.keyboard.type("n");
    await see(page.getByRole("option", { name: /^returnedA/ })).toBeVisible();
    await page.clock.setSystemTime((await page.evaluate(() => Date.now())) + 1000);
    for (const key of keys) await page.keyboard.press(key);
    await see(editor().locator(".cm-line")).toHaveText([/^let/, ...lines]);
  }

  await page.route("**/editor", (route) => route.abort());
  await fillEditor(page, "typing");
  await page.keyboard.press("Tab");
  await see(card()).toContainText("Cannot check for errors just now");
  expect(await editor().textContent()).toBe("  typing");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await see(editor()).not.toBeFocused();
});

test("a draft outlives a server that is away and a sign-in that ends, and the next person does not get it", async () => {
  const id = await open(await add());
  const json = { error: "unavailable", message: "The server's disk is full." };
  await page.route("**/draft", (route) => route.fulfill({ status: 503, json }));
  await fillEditor(page, "// mine");
  await page.keyboard.press("ControlOrMeta+s");
  await see(card()).toContainText(`The server did not save the draft. ${json.message}`);
  await page.route("**/draft", (route) => route.abort());
  await page.keyboard.press("ControlOrMeta+s");
  await see(card()).toContainText("The server is away");
  await page.reload();
  await see(editor()).toHaveText("// mine");
  await see(card()).toContainText("Saved in this browser only");

  await context.clearCookies();
  await page.unroute("**/draft");
  await page.keyboard.press("ControlOrMeta+s");
  await see(card()).toContainText("You are signed out");
  const other = await context.newPage();
  await signIn(other, site, "ta");
  await open(id, other);
  await see(editor(other)).toContainText("class SpinLock");
  await other.close();
  const [refused] = await Promise.all([page.waitForResponse("**/draft"), page.keyboard.press("ControlOrMeta+s")]);
  expect(refused.status()).toBe(401);
  expect(await database().solutionDraft.count({ where: { assignmentId: id } })).toBe(0);

  await context.clearCookies();
  await page.reload();
  await fillSignIn(page, student.email, site.demo().accounts.student.password);
  await see(editor()).toHaveText("// mine");
  await see(card()).toContainText("Draft saved");
  expect(await stored(id)).toBe("// mine");
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("work from another computer is taken up, or offered if there is work here too", async () => {
  // The student comes back to the tab while an answer from before their other save is still on its way.
  const asked = new Promise<Route>((resolve) => void page.route("**/draft", resolve, { times: 1 }));
  const id = await open(await add());
  const [late, json] = [await asked, await readDraft(student, id)];
  await saveDraft(student, id, { source: "// at home", revision: 0 });
  await page.evaluate(() => window.dispatchEvent(new Event("focus")));
  await late.fulfill({ json });
  await see(editor()).toHaveText("// at home");

  await saveDraft(student, id, { source: "// at home again", revision: 1 });
  await fillEditor(page, "// in the lab");
  await press("See the differences");
  await see(dialog().locator(".cm-deletedLine")).toHaveText("// in the lab");
  await press("Close");
  expect(await stored(id)).toBe("// at home again");
  await press("Use the other");
  await see(editor()).toHaveText("// at home again");
  await press("Undo");
  await expect.poll(() => stored(id), { timeout: 60_000 }).toBe("// in the lab");

  const racing = ["a", "b", "c"].map((source) => saveDraft(student, id, { source, revision: 3 }));
  expect((await Promise.allSettled(racing)).filter(({ status }) => status === "fulfilled")).toHaveLength(1);
});

test("two tabs that were closed before they could save both keep their work", async () => {
  const id = await add();
  const tabs = [await context.newPage(), await context.newPage()];
  for (const tab of tabs) {
    // A route would let through the save that a tab makes as it closes.
    await tab.addInitScript(`{
      const send = fetch;
      window.saves = 0;
      window.fetch = (url, init) =>
        init?.method === "PUT" ? (window.saves++, Promise.reject(new TypeError("offline"))) : send(url, init);
    }`);
    await open(id, tab);
  }
  for (const [index, tab] of tabs.entries()) await fillEditor(tab, `// tab ${index}`);
  await tabs[1].close();
  // Trying to save again does not make the older work the newer.
  const saves = await tabs[0].evaluate("saves");
  await expect.poll(() => tabs[0].evaluate("saves")).not.toBe(saves);
  await tabs[0].close();
  await open(id);
  await see(editor()).toHaveText("// tab 1");
  await press("Use the other");
  await see(editor()).toHaveText("// tab 0");
});

test("a file is read in any encoding, by button or drop, can be undone, and is downloaded", async () => {
  const id = await open(await add());
  const text = "// Zoë – “one”\n// two\n";
  const windows = text.replaceAll("\n", "\r\n");
  const utf16 = (source: string) => Buffer.from(source, "utf16le");
  for (const bytes of [
    Buffer.from(`\uFEFF${windows}`),
    Buffer.from(text.replaceAll("\n", "\r")),
    ...[windows, `\uFEFF${windows}`].flatMap((source) => [utf16(source), utf16(source).swap16()]),
    Buffer.from("// Zo\xeb \x96 \x93one\x94\r\n// two\r\n\x1a", "latin1"),
  ]) {
    expect(await readSourceFile(student, id, bytes)).toEqual({ source: text });
  }

  const mixed = Buffer.concat([Buffer.from(text), Buffer.from("// caf\xe9", "latin1")]);
  expect(await readSourceFile(student, id, mixed)).toEqual({ source: `${text}// café` });

  const upload = (name: string, buffer: Buffer) =>
    page.getByLabel("Upload").setInputFiles({ name, mimeType: "text/plain", buffer });
  await upload("lock.zip", Buffer.from("PK\x03\x04\x14\0\0\0"));
  await see(card().getByRole("alert")).toContainText(/lock.zip was not loaded.*is damaged/);
  await upload("lock.ts", Buffer.from("PK\x03\x04\x14\0\0\0"));
  await see(card().getByRole("alert")).toContainText("lock.ts was not loaded. It is not plain text: line 1");
  await upload("huge.ts", Buffer.alloc(1_000_001, "a"));
  await see(card().getByRole("alert")).toContainText("larger than 1 MB");
  await upload("lock.ts", utf16(`\uFEFF${windows}`));
  await see(card()).toContainText("Loaded lock.ts.");
  const [download] = await Promise.all([page.waitForEvent("download"), press("Download")]);
  expect(readFileSync(await download.path(), "utf8")).toBe(text);

  const dataTransfer = await page.evaluateHandle(() => {
    const dropped = new DataTransfer();
    dropped.items.add(new File(["// dropped"], "dropped.ts"));
    return dropped;
  });
  await editor().dispatchEvent("drop", { dataTransfer });
  await see(editor()).toHaveText("// dropped");
  page.once("dialog", (question) => void question.dismiss());
  await press("Reset");
  await see(editor()).toHaveText("// dropped");
  page.once("dialog", (question) => void question.accept());
  await press("Reset");
  await see(editor()).toContainText("class SpinLock");
  await press("Undo");
  await see(editor()).toHaveText("// dropped");
});

test("a run costs no attempt, and Submit tells the terms as they are now", async () => {
  const id = await add();
  await setTerms(id, { attemptLimit: 1, dueAt: inHours(1), lateUntil: inHours(48), latePenalty: 1000 });
  await open(id);
  await fillEditor(page, CORRECT_LOCK);
  await page.keyboard.press("ControlOrMeta+Enter");
  await see(result()).toHaveText(/Run of the visible tests\s*10 \/ 10/);
  await page.reload();
  await see(result()).toHaveText(/Run of the visible tests\s*10 \/ 10/);

  await setTerms(id, { dueAt: inHours(-2), lateUntil: inHours(-1) });
  await press("Submit");
  await see(dialog()).toContainText("This assignment closed on");
  await see(dialog().getByRole("button")).toHaveText(["Close"]);
  await press("Close");

  await setTerms(id, { dueAt: inHours(1), lateUntil: inHours(48) });
  await editor().press("ControlOrMeta+Shift+Enter");
  await see(dialog()).toContainText(/This is your last attempt.*You are on time/);
  await setTerms(id, { dueAt: inHours(-1) });
  await page.keyboard.press("Enter");
  await see(dialog()).toContainText(/1 day late. If it counts, it loses 10%.*nothing was sent/);
  expect(await axeViolations(page)).toEqual([]);

  const keys: string[] = [];
  await page.route("**/submissions", (route) =>
    keys.push(route.request().headers()["idempotency-key"]) === 1 ? route.abort() : route.continue(),
  );
  await press("Submit now");
  await press("Send again");
  await see(page.getByText("Best 9 / 10")).toBeVisible();
  await see(editor()).toBeFocused();
  expect(keys).toEqual([expect.stringMatching(/^\w{32}$/), keys[0]]);
  await press("Submit");
  await see(dialog()).toContainText("You have no attempts left.");
});

test("a student compares and restores submissions, and staff see the same history", async () => {
  const id = await open(await add({ title: "With a history" }));
  for (const [index, source] of [CORRECT_LOCK, BROKEN_LOCK].entries()) {
    await submitInEditor(page, source);
    await see(result()).toHaveText(new RegExp(`Submission ${index + 1}\\s*\\d+ / 10`));
  }
  await page.getByRole("tab", { name: "History" }).click();
  const rows = page.getByRole("list", { name: "Submissions" }).getByRole("listitem");
  const scores = [/^Submission 20 \/ 10/, /^Submission 1Counts10 \/ 10/];
  await see(rows).toHaveText(scores);
  await press("Compare submission 2");
  await see(dialog()).toContainText("The two are the same.");
  await page.getByLabel("From").selectOption({ label: "Submission 1 (10 / 10)" });
  await see(dialog().locator(".cm-changedLine", { hasText: "nextTicket.set(ticket + 1)" })).toBeVisible();
  expect(await axeViolations(page)).toEqual([]);
  await press("Close");
  await press("Restore submission 1");
  await expect.poll(() => stored(id), { timeout: 60_000 }).toBe(CORRECT_LOCK);

  await context.clearCookies();
  await signIn(page, site, "ta");
  await visit(page, `${site.url}/courses/${site.demo().courseId}/grades/${student.id}`);
  await page.getByRole("region", { name: "With a history" }).getByRole("link", { name: "History" }).click();
  await see(rows).toHaveText(scores);
  await see(page.getByRole("button", { name: "Restore" })).toHaveCount(0);
  await press("Compare submission 2");
  await see(dialog().locator(".cm-changedLine", { hasText: "nextTicket.set(ticket + 1)" })).toBeVisible();
});

test("at 1280 by 800 a failure stands beside the editor, where its lines are marked until they change", async () => {
  await page.setViewportSize({ width: 1280, height: 800 });
  const passing = ["A", "B", "C", "D", "E", "F"].map((name) => ({ ...EXCLUSION, name, threads: 1 }));
  const id = await open(await add({ suite: { ...tinySpinLock().suite, tests: [...passing, EXCLUSION] } }));
  await fillEditor(page, BROKEN_LOCK);
  await page.keyboard.press("ControlOrMeta+Enter");
  const marked = editor().locator(".cm-failingLine");
  await see(marked.first()).toBeInViewport({ ratio: 0.5 });
  await see(page.getByText("Threads 0 and 1 are both inside the lock.").first()).toBeInViewport({ ratio: 1 });
  await see(card()).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(800);
  expect(await axeViolations(page)).toEqual([]);

  const lines = await marked.allTextContents();
  expect(lines[0]).toContain("this.nextTicket.get()");
  await see(marked.first()).toHaveAttribute("data-note", /Stale read/);
  await editor().press("ControlOrMeta+Home");
  await page.keyboard.insertText("// above\n\n");
  await see(marked).toHaveText(lines);
  await expect.poll(() => stored(id)).toBe(`// above\n\n${BROKEN_LOCK}`);
  await marked.first().click({ position: { x: 60, y: 10 } });
  await page.keyboard.press("ArrowDown");
  await see(editor().locator(".cm-activeLine")).toHaveText("this.nextTicket.set(ticket + 1);");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("End");
  await page.keyboard.insertText(" // changed");
  await see(marked).toHaveText(lines.slice(1));
  await page.keyboard.press("ControlOrMeta+z");
  await see(marked).toHaveText(lines);
  await fillEditor(page, CORRECT_LOCK);
  await see(marked).toHaveCount(0);
});

test("an archived course's assignment can be run but not submitted", async () => {
  const { id: courseId } = await database().course.create({
    data: { title: "Old", archived: true, enrollments: { create: { userId: student.id, role: "student" } } },
  });
  const id = await open(await addAssignment(database(), courseId, tinySpinLock()));
  await see(page.getByRole("note")).toContainText("This course is archived.");
  await see(page.getByRole("button", { name: "Run visible tests" })).toBeEnabled();
  await see(page.getByRole("button", { name: "Submit", exact: true })).toBeDisabled();
  await expect(submit(student, id, CORRECT_LOCK)).rejects.toThrow("This course is archived");
});
