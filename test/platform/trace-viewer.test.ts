import { expect as playwrightExpect, type Page } from "@playwright/test";
import { afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { abaSample, traceSample, type TraceSample } from "../../bench/trace-samples.ts";
import { NO_PROBLEM, withoutDriver } from "../../grader/formats.ts";
import { sourceOf } from "../../grader/program/source-files.ts";
import { loadAssignment, loadProblem } from "../../grader/suite/catalog.ts";
import { check, questionOf } from "../../grader/suite/check.ts";
import { loadExamples } from "../../grader/suite/examples.ts";
import { compileSubmission } from "../../grader/suite/compile-submission.ts";
import { planCheck } from "../../grader/suite/plan.ts";
import { explainSighting } from "../../grader/trace/explain.ts";
import type { Trace } from "../../grader/trace/types.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { database } from "../../server/storage/database.ts";
import { publishSuite } from "../../server/suites/add-version.ts";
import { axeViolations } from "../support/axe.ts";
import { chromiumPath, launchChromium, signIn } from "../support/browser.ts";
import { BROKEN_LOCK } from "../support/corpus.ts";
import { useDatabase } from "../support/database.ts";
import { reportOf, storeSource, testResult } from "../support/graded-work.ts";
import { jdk } from "../support/jdk.ts";
import { startSite, type Site } from "../support/site.ts";
import { lostUpdateAmong, philosophers, POOLS, sleepers } from "../support/traced-programs.ts";

const see = playwrightExpect.configure({ timeout: 30_000 });
const lock = (file: string, settings: Parameters<typeof traceSample>[2]) =>
  traceSample("spin-lock", `lock-${file}`, { threads: 2, ...settings });

/** A wrong solution of the catalog, with the test that it fails. */
function wrongSample(name: string, file: string): TraceSample {
  const assignment = loadAssignment(name);
  const { source, fails } = loadExamples(name).wrong.find((wrong) => wrong.file.endsWith(`/${file}.ts`))!;
  const failed = assignment.suite.tests.find((test) => test.name === fails[0])!;
  const tests = [{ ...failed, visibility: "visible" as const, requires: [] }];
  return { assignment: { ...assignment, name: crypto.randomUUID(), suite: { ...assignment.suite, tests } }, source };
}

const RUNS_MAIN = {
  name: "runs-main.ts",
  text: 'import run from "./solution";\nexport default function main(): void { run(); }',
};

function drivenSample(source: string, driver = RUNS_MAIN): TraceSample {
  const test = { name: "The test", points: 10, visibility: "visible" as const, requires: [] };
  const tests = [{ ...test, property: "deadlock-freedom", driver: driver.name }];
  const suite = { formatVersion: 1 as const, allow: null, drivers: [driver], tests };
  return {
    assignment: { ...loadAssignment("spin-lock"), name: crypto.randomUUID(), problem: NO_PROBLEM, suite },
    source,
  };
}

const SAMPLES = {
  crowd: drivenSample(lostUpdateAmong(40)),
  sleepers: drivenSample(sleepers(130)),
  ring: drivenSample(philosophers(30)),
  exclusion: lock("check-then-set", { property: "safety" }),
  history: traceSample("lock-free-set", "set-cas-without-marks", {
    property: "safety",
    scenarios: [{ calls: "add(1) remove(1) | add(2) has(2)" }],
  }),
  aba: abaSample(),
  deadlock: traceSample("dining-philosophers", "philosophers-left-then-right", {
    property: "deadlock-freedom",
    threads: 3,
  }),
  starvation: lock("test-and-set", { property: "starvation-freedom" }),
  race: lock("peterson-plain-fields", { property: "race-freedom" }),
  tso: lock("peterson-plain-fields", { property: "safety", memory: "tso" }),
  staleRead: wrongSample("spin-lock", "check-then-set"),
  pool: wrongSample("pooled-stack", "unstamped-pool"),
  realThreads: {
    ...lock("test-and-set", { property: "safety", strategy: "threads", scenarios: [{ calls: "lock() | lock()" }] }),
    // It fails in every round, however the threads are scheduled.
    source: `import { AtomicBool } from "interleave";
export default class Lock {
  private readonly held = new AtomicBool(false);
  lock(): void {
    console.log("<b>in</b>");
    this.held.set(true);
  }
  unlock(): void {}
}`,
  },
} satisfies Record<string, TraceSample>;

let site: Site;
let page: Page;
let incidents: string[] = [];
const submitted: Record<string, { assignmentId: string; id: string }> = {};

beforeAll(async () => {
  if (!chromiumPath) return;
  site = await startSite();
  useDatabase(site.databaseUrl());
  for (const [name, { assignment, source }] of Object.entries(SAMPLES)) {
    const assignmentId = await addAssignment(database(), site.demo().courseId, assignment);
    submitted[name] = { assignmentId, id: await site.submit(source, assignmentId) };
  }
  page = await (await launchChromium()).newPage();
  page.on("pageerror", (error) => incidents.push(error.message));
  page.on("console", (message) => message.type() === "error" && incidents.push(message.text()));
  await signIn(page, site, "student");
});

beforeEach(async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  incidents = [];
  await page.setViewportSize({ width: 1280, height: 900 });
  await page.emulateMedia({ colorScheme: "light" });
});

afterEach(() => expect(incidents).toEqual([]));

const viewer = () => page.getByRole("group", { name: "Trace", exact: true });
const panel = (name: string) => viewer().getByRole("group", { name, exact: true });
const button = (name: string | RegExp) => viewer().getByRole("button", { name });
const steps = () => panel("Steps").getByRole("listitem");
const current = () => panel("Steps").locator("[aria-current=step]");
const spoken = () => viewer().locator("[aria-live]");
const press = (key: string) => panel("Steps").press(key);
const expectAccessible = async () => expect(await axeViolations(page)).toEqual([]);

async function visit(assignmentId: string, id: string) {
  await page.goto(`${site.url}/assignments/${assignmentId}?submission=${id}`);
  // Keys do nothing until the page's script has started.
  await see(async () => {
    await press("Home");
    await see(spoken()).toContainText("At the start", { timeout: 200 });
  }).toPass({ intervals: [0] });
}

/** Leaves the viewer before the first step. */
async function open(name: keyof typeof SAMPLES) {
  const { assignmentId, id } = submitted[name];
  await site.graded(id);
  await visit(assignmentId, id);
}

async function openStored(trace: Trace, source = BROKEN_LOCK) {
  const student = await database().user.findUniqueOrThrow({ where: { email: site.demo().accounts.student.email } });
  const assignmentId = site.demo().assignments["spin-lock"];
  const report = reportOf(0, [{ ...testResult("Stored", "failed"), trace }]);
  // Under one version, the source would keep its first report.
  await publishSuite(database(), assignmentId, loadAssignment("spin-lock"));
  await visit(assignmentId, (await storeSource(student, assignmentId, source, report)).id);
}

test("two threads in a lock: each step moves the source's marks and the variables, by key or by mouse", async () => {
  await open("exclusion");
  await see(button("Step back")).toBeDisabled();
  await press("ArrowRight");
  await see(spoken()).toContainText(/Step 1 of 4\. Thread \d calls lock\(\)\. Line 8: this\.inside/);
  await see(panel("Lines").locator("[data-now]")).toContainText("this.inside[1 - me]");
  await see(panel("Variables")).toContainText("inside[0] = false");

  await button("Next key step").click();
  await see(current()).toContainText("returns from lock()");
  await see(panel("Variables").locator("mark")).toHaveText([/inside\[\d\] = true \(was false\)/]);
  await see(spoken()).toContainText(/inside\[\d\] is now true/);
  await button("Step forward").click();
  await see(button("Step forward")).toBeDisabled();
  await see(panel("Lines").locator('[data-line="9"]')).toContainText("Thread 0 is here. Thread 1 is here.");
  await see(panel("Nodes").or(panel("Store buffers")).or(panel("Who waits for what"))).toHaveCount(0);
  await expectAccessible();

  await steps().nth(1).click();
  await press("ArrowUp");
  await button("Expand").click();
  const whole = page.getByRole("dialog");
  await see(whole.getByRole("heading")).toHaveText("Threads 0 and 1 are both inside the lock.");
  await page.keyboard.press("ArrowRight");
  await see(whole.locator("[aria-live]")).toContainText("Step 2 of 4");
  await page.keyboard.press("Escape");
  await see(button("Expand")).toBeFocused();
});

test("exploring: another schedule goes on, fails in its own way, and gives way to the failure again", async () => {
  await open("exclusion");
  const chooser = panel("Try another schedule");
  const first = Number(/Thread (\d)/.exec((await steps().first().textContent())!)![1]);
  const other = 1 - first;
  await press("ArrowRight");
  await chooser.getByRole("button", { name: `Thread ${first}` }).press("Enter");
  await see(chooser).toContainText("Your schedule, from step 2.");
  await see(current()).toContainText("returns from lock()");
  // That thread's button has gone, and the keys still work.
  await see(panel("Steps")).toBeFocused();
  await page.keyboard.press(String(other));
  await see(current()).toContainText(`this.inside[${first}].get() → true`);
  await expectAccessible();

  await press("Home");
  for (const [index, thread] of [other, first, other, first].entries()) {
    await chooser.getByRole("button", { name: `Thread ${thread}` }).click();
    await see(spoken()).toContainText(`Step ${index + 1} of ${index + 1}. Thread ${thread}`);
  }
  await see(chooser).toContainText("Your schedule, from step 1. Threads 0 and 1 are both inside the lock.");
  await button("Back to the failure").click();
  await see(chooser).not.toContainText("Your schedule");
  await see(steps().first()).toContainText(`Thread ${first}`);
  await see(spoken()).toContainText("Step 4 of 4");
});

test("a history that is not linearizable marks the call, and shows the node that was lost", async () => {
  await open("history");
  const wrong = panel("Timeline").getByRole("button", { name: "fits in no order" });
  await see(wrong).toContainText("✕ has(2) → false");
  await see(panel("Timeline").getByRole("button", { name: "number 1 in the order" })).toContainText("add(1)");
  await wrong.click();
  await see(current()).toContainText("returns from has(2) → false");
  await see(panel("Nodes").getByRole("img")).toHaveAccessibleName(/\(unreachable\) has key 2/);
  await expectAccessible();
});

test("ABA: the top leaves a node and comes back to it, while the nodes and the page stay put", async () => {
  await open("aba");
  const drawing = panel("Nodes").getByRole("img");
  const place = () => drawing.locator('[data-node="Node#2"] > g').first().getAttribute("transform");
  async function goOnTo(remark: string) {
    while (!(await spoken().textContent())!.includes(remark)) await page.keyboard.press("k");
  }
  await goOnTo("ABA: sees Node#2");
  await see(drawing).toHaveAccessibleName(/^top points to Node#2\..*Thread 0's top points to Node#2.*next Node#1/);
  const before = [await place(), await page.evaluate(() => scrollY)];
  await goOnTo("ABA: replaces Node#2");
  await see(drawing).toHaveAccessibleName(/^top points to Node#1\./);
  await goOnTo("ABA: puts Node#2 back");
  await see(drawing).toHaveAccessibleName(/^top points to Node#2\..*Node#2 has value 3, next null/);
  await goOnTo("ABA: succeeds");
  await see(drawing.locator('[data-node="Node#1"] [data-pointer="top"][data-changed]')).toHaveCount(1);
  expect([await place(), await page.evaluate(() => scrollY)]).toEqual(before);
  await panel("Source").scrollIntoViewIfNeeded();
  await see(panel("Lines").locator("[data-now]")).toBeInViewport();
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible();
});

test("check-then-set marks the read that went stale, and not the other thread's", async () => {
  await open("staleRead");
  await press("k");
  await see(current()).toContainText(
    /this\.held\.get\(\) → falseStale read: thread \d changes this before thread \d writes it/,
  );
  await see(steps().filter({ hasText: "Stale read" })).toHaveCount(1);
});

test("two lists of one class are told apart, and their nodes are drawn whole, with no link on top of another", async () => {
  await open("pool");
  await see(panel("Steps")).toContainText("this.free.first.get()");
  await see(panel("Steps")).toContainText("this.used.first.get()");
  await see(panel("Steps")).not.toContainText("this.first");
  const drawing = panel("Nodes").getByRole("img");
  await see(drawing).toHaveAccessibleName(/^free\.first.* points to Node#/);
  for (let step = await steps().count(); step > 0; step--) {
    await press("ArrowRight");
    const { hidden, paths } = await drawing.evaluate((box) => ({
      hidden: [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight],
      paths: [...box.querySelectorAll("[data-link] path[fill=none]")].map((path) => path.getAttribute("d")!),
    }));
    expect(hidden).toEqual([0, 0]);
    expect(overlapsAmong(paths)).toEqual([]);
  }
  await expectAccessible();
});

/** The straight stretches of SVG paths that cover one another. */
function overlapsAmong(paths: string[]) {
  const stretches = paths
    .filter((path) => path.includes("L"))
    .flatMap((path) => {
      const numbers = path.match(/[\d.]+/g)!.map(Number);
      return Array.from({ length: numbers.length / 2 - 1 }, (_, at) => {
        const [x1, y1, x2, y2] = numbers.slice(2 * at);
        const [line, from, to] = x1 === x2 ? [`x ${x1}`, y1, y2] : [`y ${y1}`, x1, x2];
        return { line, low: Math.min(from, to), high: Math.max(from, to) };
      });
    });
  return stretches.filter((a, at) =>
    stretches.slice(0, at).some((b) => a.line === b.line && a.low < b.high && b.low < a.high),
  );
}

test("a deadlock is a cycle of threads and locks, and fits a phone", async () => {
  await page.setViewportSize({ width: 375, height: 700 });
  await open("deadlock");
  const graph = panel("Who waits for what");
  await see(graph.locator("[data-cycle]")).toHaveCount(6);
  await see(graph).toContainText(/Thread 2 never returns from pickUp\(2\).*this\.forks\[0\].*held by thread 0/);
  await see(panel("Variables")).not.toContainText("asleep");
  await press("End");
  await see(panel("Variables").getByText("asleep in")).toHaveCount(3);
  // The lock() that succeeded is not the one that is blamed, in the lanes or in the source.
  await see(steps().filter({ hasText: "line 11" })).toHaveText(
    Array(3).fill(/Takes the lock that thread \d waits for$/),
  );
  await see(steps().filter({ hasText: "Never" })).toHaveCount(0);
  await see(panel("Steps").locator('[data-wait="2"]')).toContainText(
    "waits for ever in this.forks[0].lock()Never gets past this: thread 0 holds the lock",
  );
  const blamed = panel("Lines").locator("[data-blamed]");
  await see(blamed).toHaveCount(1);
  for (const thread of [0, 1, 2]) await see(blamed).toContainText(`Thread ${thread} is here.`);
  await see(blamed).toHaveAttribute("data-line", "12");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await expectAccessible();
});

test("starvation is a loop that can be stepped round, both ways", async () => {
  await open("starvation");
  await see(panel("Steps")).toContainText(/Back to step \d+, and thread \d is no further/);
  await press("End");
  const last = (await current().getAttribute("data-step"))!;
  await press("ArrowRight");
  await see(current()).toContainText("These steps repeat for ever");
  await see(spoken()).toContainText("In the loop, turn 2");
  await expectAccessible();
  await press("ArrowLeft");
  await see(spoken()).toContainText(`Step ${last} of ${last}. In the loop, turn 1`);
});

test("a race marks both accesses and their lines", async () => {
  await open("race");
  await see(panel("The race").getByText(/(reads|writes) this\./)).toHaveCount(2);
  const marked = await panel("Lines").locator("[data-blamed]").allTextContents();
  for (const thread of [0, 1]) expect(marked.join()).toMatch(new RegExp(`thread ${thread} (reads|writes)`));
  for (let access = 0; access < 2; access++) {
    await press("k");
    await see(current()).toContainText(/Racing (read|write)/);
    await see(panel("Lines").locator("[data-now][data-blamed]")).toHaveCount(1);
  }
  await expectAccessible();
});

test("the source follows a Java trace into a given file, and so does another schedule", async ({ skip }) => {
  skip(!jdk, "No JDK is installed");
  const flag = "class Flag {\n    boolean isUp;\n\n    void raise() { isUp = true; }\n}\n";
  const spin = `public class Spin {
    private final Flag flag = new Flag();
    public void lock() {
        while (flag.isUp) {}
        flag.raise();
    }
    public void unlock() { flag.isUp = false; }
}`;
  const { assignment } = lock("check-then-set", { property: "race-freedom" });
  const suite = { ...assignment.suite, languages: ["java" as const], files: [{ name: "Flag.java", text: flag }] };
  const assignmentId = await addAssignment(database(), site.demo().courseId, { ...assignment, suite });
  const id = await site.submit(sourceOf([{ name: "Spin.java", text: spin }]), assignmentId);
  await site.graded(id);
  await visit(assignmentId, id);

  const openTab = () => panel("Files").getByRole("button", { pressed: true });
  const ran = () => panel("Source").locator("[data-now]");
  await press("ArrowRight");
  await see(openTab()).toHaveText("Spin.java");
  await see(ran().locator("span[class]", { hasText: /^while$/ })).toHaveCount(1);
  await press("ArrowRight");
  await see(openTab()).toHaveText("Flag.java");
  await see(current()).toContainText("Flag.java:4 this.flag.isUp = true");
  await see(ran()).toContainText("void raise()");
  await see(panel("The race")).toContainText(/Flag\.java:4 void raise.*Spin\.java:4 while/);
  await expectAccessible();

  // Line 4 of the other file has not just run.
  await panel("Files").getByRole("button", { name: "Spin.java" }).click();
  await see(panel("Lines of Spin.java")).toContainText("public class Spin");
  await see(ran()).toHaveCount(0);

  await press("Home");
  for (const step of [1, 2]) {
    await panel("Try another schedule").getByRole("button", { name: "Thread 1" }).click();
    await see(spoken()).toContainText(`Step ${step} of`);
  }
  await see(spoken()).toContainText("Thread 1. Line 4 of Flag.java: this.flag.isUp = true");
  await see(openTab()).toHaveText("Flag.java");
});

test("under TSO a write waits in its store buffer, until the reader flushes it", async () => {
  await open("tso");
  await see(viewer()).toContainText(
    /write this\.wants\[\d\] = true at line \d+ was still in its store buffer when thread \d read false/,
  );
  await see(steps().filter({ hasText: "Still buffered when" }).first()).toContainText("= true (buffered)");
  await see(steps().filter({ hasText: "buffered write" }).first()).toContainText("→ false");
  await see(panel("Store buffers").getByRole("definition")).toHaveText(["empty", "empty"]);
  await press("ArrowRight");
  await see(panel("Store buffers").locator("mark")).toHaveText(/wants\[\d\] = true/);
  await see(panel("Variables")).not.toContainText(/wants\[\d\] = true/);
  await expectAccessible();
  await button(/Flush thread/).click();
  await see(panel("Variables").locator("mark")).toHaveText(/wants\[\d\] = true/);
  await see(panel("Store buffers").getByRole("definition")).toHaveText(["empty", "empty"]);
});

test("a failure on real threads has a controlled run's steps, with their output as text", async () => {
  await open("realThreads");
  await see(viewer()).toContainText("The test failed on real threads.");
  await press("ArrowRight");
  await see(current().locator("samp")).toHaveText("<b>in</b>");
  await see(panel("Variables").locator("mark")).toHaveText("held = true (was false)");
  await expectAccessible();
});

test("a failure on real threads that no controlled run repeats has only its calls", async () => {
  const problem = loadProblem("lock");
  const plan = planCheck(problem, { property: "safety", threads: 2 });
  const question = questionOf(compileSubmission(BROKEN_LOCK, [plan]), plan, plan.scenarios[0]);
  const id = question.specification.callId({ method: "lock", args: [] });
  const result = question.specification.resultId(id, undefined);
  const history = [false, true].flatMap((isReturn) =>
    [0, 1].map((thread) => ({ thread, isReturn, id: isReturn ? result : id })),
  );
  await openStored(explainSighting(question, { violation: { kind: "not-linearizable" }, history }, problem).trace);
  await press("End");
  await see(current()).toContainText("Thread 1 returns from lock()");
  await see(button("Thread 1: lock() steps 2 to 4, fits in no order")).toBeVisible();
  await see(panel("Source").or(panel("Variables")).or(panel("Try another schedule"))).toHaveCount(0);
  await expectAccessible();
});

test("a stored run that this release cannot make is shown, and exploring it brings one that it can", async () => {
  const settings = { property: "safety", threads: 2 };
  const { trace, message } = await check(BROKEN_LOCK, loadProblem("lock"), settings);
  // As if an earlier compiler had made a step of its own out of the start of a call.
  const extra = { ...trace.steps[0], line: 1, text: "an earlier release's step", change: {}, choices: trace.choices };
  await openStored({ ...trace, steps: [extra, ...trace.steps], replay: { ...trace.replay, leadIn: [15] } });
  await see(steps().first()).toContainText("an earlier release's step");
  await press("ArrowRight");
  await press(String(1 - extra.thread));

  const notice = page.getByRole("status").filter({ hasText: "recorded by an earlier version" });
  await see(notice).toContainText(message);
  await see(notice).toBeFocused();
  await see(steps()).toHaveCount(trace.steps.length);
  await expectAccessible();
  await press("Home");
  await press("ArrowRight");
  await press(String(1 - trace.steps[1].thread));
  await see(panel("Try another schedule")).toContainText("Your schedule, from step 2.");
});

test("a trace stored without states or calls still has its lanes, bars and folded spins, for twelve threads", async () => {
  await openStored({
    kind: "not-linearizable",
    scenario: Array(12).fill("lock()").join(" | "),
    construction: "new TicketLock(12)",
    before: "255 rounds of <b>lock()</b> unlock()",
    threadCount: 12,
    steps: [
      { thread: 11, line: 12, text: "this.nextTicket.get() → 0", starts: "lock()", returns: "lock()" },
      { thread: 4, line: 12, text: "this.nextTicket.get() → 0", starts: "lock()" },
      { thread: 4, line: 14, text: "thread 4 spins at line 14 for 40 more steps", folded: 40 },
      { thread: 4, line: 14, text: "this.serving.get() → 0", returns: "lock()", culprit: true },
    ],
    loopStart: null,
    waits: [],
    linearization: { order: [{ thread: 11, text: "lock()" }], cannotFollow: { thread: 4, text: "lock()" } },
    notes: [],
    replay: null,
  });
  await see(page.getByText("after 255 rounds of <b>lock()</b> unlock():")).toBeVisible();
  await steps().filter({ hasText: "for 40 more steps" }).click();
  await see(panel("Lines").locator('[data-line="12"]')).toContainText("Thread 11 is here.");
  await see(button("Thread 4: lock() steps 2 to 4, fits in no order")).toBeVisible();
  await see(panel("Variables")).toHaveCount(0);
  const looks = await panel("Timeline")
    .locator(".trace-mark")
    .evaluateAll((marks) => marks.map((mark) => mark.getAttribute("style")));
  expect(new Set(looks).size).toBe(12);
});

test("a thread without calls is not said to return from one, or to repeat them", async () => {
  const scenarios = [{ calls: "lock() unlock() | lock() unlock()" }];
  const { trace } = await check(BROKEN_LOCK, loadProblem("lock"), { property: "safety", scenarios });
  const { start } = trace!;
  const idle = { ...start!.threads![0], thread: 2, status: "finished" as const };
  await openStored({
    ...trace!,
    scenario: "lock() | lock() | (no calls), for ever",
    threadCount: 3,
    start: { ...start, threads: [...start!.threads!, idle] },
  });
  await press("End");
  await see(panel("Variables").getByText("makes no calls here")).toHaveCount(1);
  await see(viewer()).toContainText("lock(), for ever");
  await see(viewer()).not.toContainText("(no calls), for ever");
});

test("calls that meet in the part of a long run that is left out do not cover each other", async () => {
  const step = { thread: 0, line: null, text: "" };
  await openStored({
    kind: "not-linearizable",
    scenario: "(pop()) * 65536",
    construction: "new Stack()",
    threadCount: 1,
    steps: [
      { ...step, starts: "pop()" },
      { ...step, text: "131,070 more calls and returns", folded: 131_070 },
      { ...step, returns: "pop() → 2" },
    ],
    calls: [
      { thread: 0, text: "pop() → 1", first: 0, last: 1 },
      { thread: 0, text: "pop() → 2", first: 1, last: 2 },
    ],
    loopStart: null,
    waits: [],
    linearization: null,
    notes: [],
    replay: null,
  });
  const [first, second] = await Promise.all(["pop() → 1", "pop() → 2"].map((name) => button(name).boundingBox()));
  expect(first!.x + first!.width).toBeLessThanOrEqual(second!.x);
});

test("a program with dozens of threads shares a few lanes, and any of them can be chosen to move", async () => {
  await open("crowd");
  await see(panel("Variables")).not.toContainText("Thread 1");
  await press("End");
  await see(viewer()).toContainText("41 threads. A lane is used again");
  await see(panel("Variables")).toContainText("Threads 1 to 40: ended");
  await steps().filter({ hasText: "gate.release(40)" }).click();
  await expectAccessible();
  await viewer().getByRole("combobox").selectOption({ label: "Thread 40" });
  await button(/^Move$/).click();
  await see(current()).toContainText("Thread 40");
  await see(current()).toContainText("gate.acquire()");
});

test("130 sleepers are one row and one mark, and a long cycle is put into words", async () => {
  await open("sleepers");
  await press("End");
  await see(panel("Steps").locator("[data-wait]")).toHaveCount(2);
  await see(panel("Steps")).toContainText("Likewise threads 2 to 130");
  await see(panel("Who waits for what").locator("svg")).toContainText("and 128 more");
  await expectAccessible();
  await open("ring");
  await press("End");
  await see(panel("Who waits for what")).toContainText("30 threads each wait for the next");
});

test("without its driver, a trace still shows the calls and the student's own steps", async () => {
  const { solution, driver } = POOLS.typescript;
  const settings = { property: "deadlock-freedom", driver: driver().name };
  const whole = await check(solution.text, NO_PROBLEM, settings, { drivers: [driver()] });
  await openStored(withoutDriver(whole, driver().name).trace!, solution.text);
  await steps().filter({ hasText: "in the test's code" }).first().click();
  await see(panel("Timeline")).toContainText("close()");
  await see(panel("Lines of solution.ts")).toContainText("class Pool");
  await see(viewer()).not.toContainText(/secret/i);
  await expectAccessible();
});
