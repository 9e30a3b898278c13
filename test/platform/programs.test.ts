// Drivers, weak memory, costs and the scratch page, in Chromium, on a site with a worker.
// With SCREENSHOTS=folder it saves what it checks.
import { join } from "node:path";
import { expect as playwrightExpect, type Browser, type Page } from "@playwright/test";
import { afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import type { Role } from "../../server/access/roles.ts";
import { axeViolations } from "../support/axe.ts";
import { chromiumPath, fillEditor, launchChromium, reload, signIn, submitInEditor, visit } from "../support/browser.ts";
import { HASTY_POOL, HIDDEN_DRIVER } from "../support/pool-assignment.ts";
import { FIRST_SUITE, RELAXED_LOCK, SECRET_BOUND } from "../support/relaxed-lock.ts";
import { startSite, type Site } from "../support/site.ts";

const see = playwrightExpect.configure({ timeout: 60_000 });

let site: Site;
let browser: Browser;
let ta: Page;
let student: Page;
const incidents: string[] = [];

async function pageOf(role: Role): Promise<Page> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
  context.setDefaultTimeout(60_000);
  context.on("weberror", (incident) => incidents.push(incident.error().message));
  context.on("dialog", (dialog) => dialog.accept());
  const page = await context.newPage();
  await signIn(page, site, role);
  return page;
}

beforeAll(async () => {
  if (!chromiumPath) return;
  [site, browser] = await Promise.all([startSite(), launchChromium()]);
  [ta, student] = await Promise.all([pageOf("ta"), pageOf("student")]);
});

beforeEach(({ skip }) => skip(!chromiumPath, "Chromium is not installed"));

afterEach(() => expect(incidents.splice(0)).toEqual([]));

async function ask(role: Role, method: string, path: string, body?: object) {
  const init = { method, body: JSON.stringify(body) };
  const response = await site.request(`/api/v1${path}`, site.demo().accounts[role].token, init);
  return { status: response.status, ...(await response.json()) };
}

async function expectUsable(page: Page, name: string): Promise<void> {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
  expect.soft(await axeViolations(page), name).toEqual([]);
}

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

test("a TA writes a driver, and a student whose pool fails it steps through the trace without seeing its source", async () => {
  await visit(ta, `${site.url}/courses/${site.demo().courseId}/new-assignment`);
  await ta.getByLabel("Call it").fill("Our pool");
  await expectUsable(ta, "new-assignment");
  await button(ta, "Create with drivers").click();
  await ta.getByRole("heading", { name: "Drivers", exact: true }).click();
  const path = new URL(ta.url()).pathname.replace("/suite", "");
  await button(ta, "Add a driver in TypeScript").click();
  const driver = ta.getByRole("group", { name: "Driver 2" });
  await driver.getByLabel("File name").fill("drains.ts");
  await driver.getByLabel("Text").fill(HIDDEN_DRIVER.replace("shutdown", "close"));
  await button(ta, "Add a test").click();
  await ta.getByLabel("Name", { exact: true }).fill("Drains the queue");
  await ta.getByLabel("Visibility").selectOption("after-deadline");
  await ta.getByLabel("Driver", { exact: true }).selectOption("drains");
  await ta.getByLabel("Inputs").fill("1\n2");

  await button(ta, "Publish").click();
  await see(driver.getByText(/^Line 17, column 14: .*close/)).toBeVisible();
  await driver.getByLabel("Text").press("ControlOrMeta+End");
  await see(driver.locator(".cm-lintRange-error")).toHaveText("close");
  await expectUsable(ta, "driver-with-an-error");
  expect(await ask("ta", "POST", `${path}/suite/versions`, { revision: 2 })).toMatchObject({ status: 400 });
  await driver.getByLabel("Text").fill(HIDDEN_DRIVER);
  await button(ta, "Publish").click();
  await button(ta, "Publish anyway").click();
  await expect.poll(async () => (await ask("ta", "GET", `${path}/suite/versions`)).versions).toHaveLength(1);
  expect(await ask("ta", "PATCH", `${path}/deadlines`, { listed: true })).toMatchObject({ status: 200 });

  const received: Promise<string>[] = [];
  student.on("response", (response) => {
    if (!response.url().includes("/_next/")) received.push(response.text().catch(() => ""));
  });
  await visit(student, site.url + path);
  await see(student.getByRole("tab", { name: /read-only/ })).toHaveText(["runs-tasks.ts (read-only)"]);
  await submitInEditor(student, HASTY_POOL);
  const outcome = (name: string) =>
    student.getByRole("listitem").filter({ has: student.getByRole("heading", { name }) });
  await see(outcome("Runs every task").getByLabel("Lines of runs-tasks.ts")).toContainText("pool.shutdown()");
  await expectUsable(student, "visible-driver");

  const closed = { dueAt: "2020-01-01T12:00", gradesReleased: true };
  expect(await ask("ta", "PATCH", `${path}/deadlines`, closed)).toMatchObject({ status: 200 });
  await reload(student);
  const hidden = outcome("Drains the queue");
  await see(hidden).toContainText("failed");
  await hidden.getByText("How it happens").click();
  await hidden.getByRole("button", { name: "Go to the start" }).click();
  const stepCount = Number(await hidden.getByRole("slider", { name: "Step" }).getAttribute("max"));
  const shown = [];
  for (let step = 0; step < stepCount; step++) {
    await hidden.getByRole("button", { name: "Step forward" }).click();
    shown.push(await hidden.textContent());
  }
  expect(shown.join()).toContain("this.queue.push(task);");
  await expectUsable(student, "hidden-driver");

  const [{ id }] = (await ask("student", "GET", path)).submissions;
  const answers = [await ask("student", "GET", `/submissions/${id}`)];
  // Every thread takes its turn, so that the workers also run the driver's callback.
  const explored = { test: "Drains the queue", keep: 0, moves: [] as number[] };
  for (let turn = 0; turn < 30; turn++) {
    answers.push(await ask("student", "POST", `/submissions/${id}/explore`, explored));
    const choices = answers.at(-1).choices.filter(({ detail }) => !detail);
    if (choices.length === 0) break;
    explored.moves.push(choices.at(-1).move);
  }
  answers.push(await ask("student", "POST", `${path}/editor`, { ask: "errors", source: "export default class A {}" }));
  expect(answers.at(-1).errors[0].file).toBe("runs-tasks.ts");
  const everything = [...shown, JSON.stringify(answers), ...(await Promise.all(received))].join();
  expect(/.{0,200}secret.{0,200}/i.exec(everything.match(/secret/i) ? everything : "")?.[0]).toBeUndefined();

  const forStaff = await ask("ta", "GET", `/submissions/${id}`);
  expect(forStaff.hiddenDrivers).toEqual([{ name: "drains.ts", text: HIDDEN_DRIVER }]);
  expect(JSON.stringify(await ask("ta", "POST", `/submissions/${id}/explore`, explored))).toContain("secretRuns");
});

test("a TA shares a failing program, and a student explores it and runs a copy, losing nothing", async () => {
  await visit(ta, site.url);
  await ta.getByRole("link", { name: "Scratch page" }).click();
  await ta.getByLabel("Example").selectOption("Store buffers, under TSO");
  await see(ta.getByLabel("Memory", { exact: true })).toHaveValue("tso");
  await button(ta, "Run").click();
  await see(ta.getByRole("region", { name: "Result" })).toContainText("failed: neither thread saw the other's flag");
  await expectUsable(ta, "scratch");
  await button(ta, "Save or share").click();
  await ta.getByLabel("Title").fill("Lecture 3: <b>buffers</b>");
  await button(ta, "Save").click();
  await see(ta.getByRole("heading", { level: 1 })).toHaveText("Lecture 3: <b>buffers</b>");
  await expectUsable(ta, "saved-program");
  const path = new URL(ta.url()).pathname;

  // What is typed with the server away survives leaving the page, and reaches a second tab.
  const scratch = `${site.url}/courses/${site.demo().courseId}/scratch`;
  const editorOf = (page: Page) => page.getByRole("textbox", { name: "Source code" });
  await visit(student, scratch);
  await student.route("**/scratch/draft", (route) => route.abort());
  await fillEditor(student, "export default function mine(): number { return missing; }");
  await see(student.getByText("Saved in this browser only")).toBeVisible();
  await see(student.getByRole("list", { name: "Compiler errors" })).toContainText("missing");
  await expectUsable(student, "scratch-offline");
  await student.getByRole("link", { name: /Lecture 3/ }).click();
  await student.getByRole("button", { name: "Go to the start" }).waitFor();
  await student.unroute("**/scratch/draft");
  await student.goBack();
  await see(editorOf(student)).toContainText("function mine");
  await see(student.getByText("Draft saved")).toBeVisible();
  const second = await student.context().newPage();
  await visit(second, scratch);
  await see(editorOf(second)).toContainText("function mine");
  await second.close();

  await visit(student, site.url + path);
  await see(button(student, "Delete")).toBeHidden();
  await student.getByRole("button", { name: "Go to the start" }).click();
  const { trace } = await ask("student", "GET", path);
  const branch = trace.steps.findIndex(({ choices }) => choices?.length > 1);
  for (let step = 0; step <= branch; step++) await student.getByRole("button", { name: "Step forward" }).click();
  const { thread } = trace.steps[branch].choices.find(
    ({ move, flush }) => !flush && move !== trace.steps[branch + 1].move,
  );
  await student.keyboard.press(String(thread));
  await see(button(student, "Back to the failure")).toBeVisible();

  await student.getByRole("link", { name: "Run your own copy" }).click();
  await see(editorOf(student)).toContainText("raiseAndLook");
  await see(button(student, "Undo")).toBeVisible();
  await see(student.getByLabel("Memory", { exact: true })).toHaveValue("tso");
  await student.getByLabel("Memory", { exact: true }).selectOption("sc");
  await button(student, "Run").click();
  await see(student.getByRole("region", { name: "Result" })).toContainText("proved");
  await see(button(student, "Save or share")).toBeHidden();

  // A verdict is not left to speak for other code.
  const outdated = student.getByText("The code in the editor is not the program that was run.");
  await see(outdated).toBeHidden();
  await editorOf(student).press("x");
  await see(outdated).toBeVisible();
  await expectUsable(student, "scratch-outdated");
  await editorOf(student).press("Backspace");
  await see(outdated).toBeHidden();
  await student.getByLabel("Example").selectOption("A message behind a relaxed flag");
  await see(outdated).toBeVisible();
  await see(student.getByLabel("Memory", { exact: true })).toHaveValue("c11");
  await button(student, "Run").click();
  await see(student.getByRole("region", { name: "Result" })).toContainText("failed: the flag came before");
  await see(student.getByRole("heading", { name: /under c11/ })).toBeVisible();
  await see(outdated).toBeHidden();
  await expectUsable(student, "scratch-c11");

  expect(await ask("ta", "PATCH", path, { shared: false })).toMatchObject({ status: 200 });
  expect(await ask("student", "GET", path)).toMatchObject({ status: 404 });
  expect(await ask("student", "POST", `${path}/explore`, { keep: 0 })).toMatchObject({ status: 404 });
});

test("a TA sets tests of orderings and of cost, and a student steps through a stale read and opens the plots", async () => {
  const { courseId } = site.demo();
  const created = await ask("ta", "POST", `/courses/${courseId}/assignments`, { title: "Thrifty", problem: "lock" });
  const path = `/assignments/${created.id}`;
  await ask("ta", "PATCH", `${path}/content`, { starter: RELAXED_LOCK });
  const { revision } = await ask("ta", "GET", `${path}/suite/draft`);
  expect(await ask("ta", "PATCH", `${path}/suite/draft`, { revision, suite: FIRST_SUITE })).toMatchObject({
    flaws: [],
  });

  await visit(ta, `${site.url}${path}/suite`);
  async function addTest(name: string) {
    await button(ta, "Add a test").click();
    await ta.getByRole("listitem", { name: "New test" }).getByLabel("Name", { exact: true }).fill(name);
    return (label: string) => ta.getByRole("listitem", { name }).getByLabel(label, { exact: true });
  }
  const weak = await addTest("Protects its data");
  await weak("Driver").selectOption("counts");
  await weak("Memory model").selectOption("c11");
  await weak("seq_cst").check();
  const cheap = await addTest("Little traffic");
  await cheap("Property").selectOption("cost");
  await cheap("Measure").selectOption("remote-accesses");
  await cheap("Bound").fill("4 + log(n)");
  await button(ta, "Save draft").click();
  await see(cheap("Bound")).toHaveAccessibleDescription(/Cannot read the bound .* found log/);
  await see(ta.getByRole("alert").filter({ hasText: "must require a test of correctness" })).toBeVisible();
  await expectUsable(ta, "suite-with-a-wrong-bound");
  await cheap("Bound").fill("4 + log2(n)");
  await cheap("Threads to measure at").fill("1, 2, 4");
  await cheap("Exclusion").check();
  await button(ta, "Publish").click();
  await button(ta, "Publish anyway").click();
  await expect.poll(async () => (await ask("ta", "GET", `${path}/suite/versions`)).versions).toHaveLength(1);
  expect((await ask("ta", "GET", `${path}/suite/draft`)).suite.tests.slice(-2)).toMatchObject([
    { memory: "c11", withhold: ["seq_cst"] },
    { property: "cost", cost: { measure: "remote-accesses", bound: "4 + log2(n)", threads: [1, 2, 4] } },
  ]);
  await ask("ta", "PATCH", `${path}/deadlines`, { listed: true });

  await visit(student, site.url + path);
  await submitInEditor(student, RELAXED_LOCK);
  const outcome = (name: string) =>
    student.getByRole("listitem").filter({ has: student.getByRole("heading", { name }) });
  await see(outcome("Protects its data").getByRole("group", { name: "Trace", exact: true })).toBeVisible();
  const [{ id }] = (await ask("student", "GET", path)).submissions;
  const { tests } = await ask("student", "GET", `/submissions/${id}`);
  const resultOf = (name: string) => tests.find((result) => result.name === name);

  const stale = outcome("Protects its data");
  await stale.getByRole("button", { name: "Go to the start" }).click();
  const staleStep = resultOf("Protects its data").trace.steps.findIndex((step) => step.stale);
  expect(staleStep).toBeGreaterThan(0);
  for (let step = 0; step <= staleStep; step++) await stale.getByRole("button", { name: "Step forward" }).click();
  await see(stale.locator("[aria-current=step]")).toContainText(/count\.get.*Stale read: sees/);
  await see(stale.getByRole("group", { name: "Memory orderings" })).toContainText(
    '"acquire" at line 9 of solution.ts and "release" at line 13 of solution.ts',
  );
  await expectUsable(student, "stale-read");

  const costly = outcome("Little traffic");
  const { cost, trace } = resultOf("Little traffic");
  await see(costly.getByRole("img", { name: /^Remote accesses against threads.*First over the bound/ })).toBeVisible();
  await see(costly.getByRole("row").last().getByRole("cell")).toHaveText([`${cost.points[2].value} (over)`, "6"]);
  await costly.getByText("How it happens").click();
  await see(costly.getByRole("group", { name: "The lines that pay" })).toContainText("this.held.getAndSet");
  await see(costly.locator('[data-line="9"]')).toContainText(`Pays ${trace.costs[0].amount}`);

  const parallel = outcome("Short span");
  await see(parallel.getByRole("img")).toHaveCount(0);
  await parallel.getByText("What it costs").click();
  await see(parallel.getByRole("img", { name: /^Span against size.*within the bound/ })).toBeVisible();
  await see(parallel).toContainText("more than 4.5: work 90 over span 20");
  const speedUp = parallel.getByRole("table", { name: "Speed-up against processors" });
  await see(speedUp.getByRole("row").nth(2).getByRole("cell")).toHaveText(["1.64", "2"]);
  await expectUsable(student, "costs");
  await student.emulateMedia({ colorScheme: "dark" });
  await student.setViewportSize({ width: 375, height: 800 });
  await expectUsable(student, "costs-dark-narrow");
  expect(await student.evaluate(() => document.documentElement.scrollWidth)).toBe(375);

  const told = async (role: Role) => JSON.stringify(await ask(role, "GET", `/submissions/${id}`));
  expect((await told("student")) + (await student.content())).not.toContain(SECRET_BOUND);
  expect(await told("ta")).toContain(SECRET_BOUND);
  await ask("ta", "PATCH", `${path}/deadlines`, { dueAt: "2020-01-01T12:00", gradesReleased: true });
  expect(await told("student")).toContain(SECRET_BOUND);
});

test("a scratch run refuses what makes no sense, and names the field", async () => {
  const start = (body: object) => ask("student", "POST", `/courses/${site.demo().courseId}/scratch/runs`, body);
  const files = [{ name: "Main.java", text: "class Main {}" }];
  expect(await start({ files, memory: "tso" })).toMatchObject({ status: 400, field: "memory" });
  expect(await start({ files, property: "fcfs" })).toMatchObject({ status: 400, field: "property" });
});
