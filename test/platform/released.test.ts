// Knows no table and no module of the server, so that it holds however those change. The tests run in order.
import { execFileSync } from "node:child_process";
import { expect as playwrightExpect } from "@playwright/test";
import { beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import type { Trace } from "../../grader/index.ts";
import { asReleased } from "../released/as-released.ts";
import { BACKUP, readSiteAnswers, type Exchange } from "../released/fixture.ts";
import { chromiumPath, fillSignIn, launchChromium, visit } from "../support/browser.ts";
import { startPostgres } from "../support/database.ts";
import { webPart, workerPart } from "../support/fleet.ts";

interface Submission {
  id: string;
  assignmentId: string;
  source: string;
  tests: { message: string; trace: Trace | null }[];
}

const see = playwrightExpect.configure({ timeout: 30_000 });
const { courseId, password, accounts, reads, explorations, afterGrading, afterRetrying } = readSiteAnswers();
const QUEUE = `/courses/${courseId}/queue`;

let env: Record<string, string>;
let url: string;

beforeAll(async () => {
  env = { DATABASE_URL: await startPostgres(), INTERLEAVE_RATE_FACTOR: "10" };
  execFileSync(process.execPath, ["../../bin/interleave.js", "restore", BACKUP], {
    cwd: import.meta.dirname,
    env: { PATH: process.env.PATH, ...env },
  });
  const web = await webPart(env);
  await web.start();
  ({ url } = web);
});

async function ask(as: string, path: string, body?: object, headers: Record<string, string> = {}) {
  const response = await fetch(`${url}/api/v1${path}`, {
    method: body ? "POST" : "GET",
    headers: { Authorization: `Bearer ${accounts[as].token}`, ...headers },
    body: JSON.stringify(body),
  });
  const type = response.headers.get("Content-Type") ?? "";
  // `response.text()` would drop a CSV's byte order mark.
  const text = Buffer.from(await response.arrayBuffer()).toString();
  const answer = type.includes("json") ? JSON.parse(text, withoutNewKinds) : type.includes("yaml") ? parse(text) : text;
  return { status: response.status, answer };
}

/** The queue has a line for each kind of job, and the release had no mutants, scratch runs or similarity reports. */
function withoutNewKinds(key: string, value: unknown): unknown {
  const isQueue = (key === "queue" || key === "courseQueue") && Array.isArray(value);
  return isQueue ? value.filter(({ kind }) => !["mutant", "scratch", "similarity"].includes(kind)) : value;
}

/** An answer may have gained fields, but may not lack or change any. */
async function expectTheSame(exchanges: Exchange[]) {
  expect(exchanges).not.toEqual([]);
  for (const { about, as, path, body, status, answer } of exchanges) {
    const request = `${about}, as ${as}: ${path} ${body ? JSON.stringify(body) : ""}`;
    const asked = await ask(as, path, body);
    expect.soft({ ...asked, answer: asReleased(asked.answer, answer) }, request).toMatchObject({ status, answer });
  }
}

async function unfinishedJobs(): Promise<number> {
  const lines: { waiting: number; running: number }[] = (await ask("ta", QUEUE)).answer.queue;
  return lines.reduce((sum, { waiting, running }) => sum + waiting + running, 0);
}

// Grading runs at a low priority, so frequent questions would slow it on a busy machine.
const queueEmpties = () => expect.poll(unfinishedJobs, { interval: 500, timeout: 180_000 }).toBe(0);

const ownSubmission = (about: string) =>
  reads.find((read) => read.about === about && read.as === "student1")!.answer as Submission;

test("a restored backup of the release gives every answer that the release gave", () => expectTheSame(reads));

test("every stored trace can be explored, with the same outcomes", () => expectTheSame(explorations));

test("a stored idempotency key still names its submission", async () => {
  const { id, assignmentId, source } = ownSubmission("full marks");
  const key = { "Idempotency-Key": "first-key" };
  expect(await ask("student1", `/assignments/${assignmentId}/submissions`, { source }, key)).toMatchObject({
    status: 202,
    answer: { id },
  });
});

test("a student signs in with their old password, and steps through a stored trace", async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  const { id, assignmentId, tests } = ownSubmission("aba");
  const { message, trace } = tests.find((result) => result.trace)!;
  const page = await (await launchChromium()).newPage();
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await visit(page, url);
  await fillSignIn(page, accounts.student1.email, password);
  await page.getByRole("heading", { name: "Your courses" }).waitFor();

  await visit(page, `${url}/assignments/${assignmentId}?submission=${id}`);
  await see(page.getByRole("main")).toContainText(message);
  const viewer = page.getByRole("group", { name: "Trace", exact: true });
  const panel = (name: string) => viewer.getByRole("group", { name, exact: true });
  await see(panel("Steps").getByRole("listitem")).toContainText(trace!.steps.map(({ text }) => text));
  await see(panel("Nodes").getByRole("img")).toBeVisible();
  // Keys do nothing until the viewer's script has started.
  await see(async () => {
    await panel("Steps").press("Home");
    await see(viewer.locator("[aria-live]")).toContainText("At the start", { timeout: 200 });
  }).toPass();
  await panel("Steps").press("ArrowRight");
  await see(viewer.locator("[aria-live]")).toContainText(`Step 1 of ${trace!.steps.length}`);
  expect(errors).toEqual([]);
  await page.close();
});

test("a worker grades what was queued or running, and what had failed once staff retry it", async () => {
  await workerPart(env).start();
  await queueEmpties();
  await expectTheSame(afterGrading);

  expect(await ask("ta", `${QUEUE}/retry`, {})).toMatchObject({ status: 200, answer: { retried: 5 } });
  await queueEmpties();
  await expectTheSame(afterRetrying);
});

test("just the assignments that came from the catalog are offered its newer suites", async () => {
  const { assignments } = (await ask("instructor", `/courses/${courseId}/assignments`)).answer;
  const offered: string[] = [];
  for (const { id, name } of assignments) {
    const { update } = (await ask("instructor", `/assignments/${id}/catalog`)).answer;
    if (update === null) continue;
    expect(update).toMatchObject({ name, newer: true });
    offered.push(name);
  }
  expect(offered).toEqual(["spin-lock", "pooled-stack", "fenced-lock", "bounded-buffer"]);
});
