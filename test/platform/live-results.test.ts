import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { expect as playwrightExpect } from "@playwright/test";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { listen, LOOPBACK } from "../../cli/serve/ports.ts";
import { grade } from "../../grader/suite/grade.ts";
import type { GradeReport } from "../../grader/suite/report.ts";
import { findUserByToken } from "../../server/accounts/tokens.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { setDeadlines } from "../../server/deadlines/deadline-settings.ts";
import { follow } from "../../server/grading/follow.ts";
import { claimJob, recordProgress } from "../../server/jobs/leases.ts";
import { openAssignment } from "../../server/pages/open-assignment.ts";
import { findOwnRun, readOwnRun, startOwnRun } from "../../server/runs/own-runs.ts";
import { database, takeAdvisoryLock } from "../../server/storage/database.ts";
import { readSubmission } from "../../server/submissions/read-submission.ts";
import { finishResult } from "../../server/submissions/results.ts";
import { submit } from "../../server/submissions/submit.ts";
import { createGrader } from "../../worker/grade-result.ts";
import { tryJob } from "../../worker/try-job.ts";
import type { Grader } from "../../worker/types.ts";
import { HIDDEN_NAME, spinLockWithHiddenTest } from "../support/assignments.ts";
import { chromiumPath, launchChromium, signIn } from "../support/browser.ts";
import { CORRECT_LOCK } from "../support/corpus.ts";
import { enrol, useDatabase } from "../support/database.ts";
import { afterFile } from "../support/scratch.ts";
import { freePort, pauseWorker, startSite, type Site } from "../support/site.ts";

const see = playwrightExpect.configure({ timeout: 60_000 });
const grader = createGrader({ seconds: 100, megabytes: 1024 });
const NEVER = new AbortController().signal;

const base = spinLockWithHiddenTest();
const [proved, hidden] = base.suite.tests;
const sampled = { ...proved, name: "Sampled", strategy: "pct", budget: 20_000 };
const assignment = { ...base, suite: { ...base.suite, tests: [proved, hidden, sampled] } };

let site: Site;
let assignmentId: string;
let report: GradeReport;

beforeAll(async () => {
  site = await startSite();
  // The tests take the worker's place, so that each stage lasts until they have looked at it.
  pauseWorker(site);
  useDatabase(site.databaseUrl());
  afterFile(() => grader.close());
  assignmentId = await addAssignment(database(), site.demo().courseId, assignment);
  report = await grade(CORRECT_LOCK, assignment);
});

const resultOf = async (submissionId: string) =>
  (await database().result.findFirstOrThrow({ where: { submissionId } })).id;
const newStudent = () => enrol(site.demo().courseId, "student");
const finishAll = async () => {
  for (const { id } of await database().result.findMany()) await finishResult(id, report);
};

test("a worker's progress is pushed test by test, with nothing of a hidden one", async () => {
  const id = await site.submit(CORRECT_LOCK, assignmentId);
  const response = await site.request(`/api/v1/submissions/${id}/events`, site.demo().accounts.student.token);
  expect(response.headers.get("Content-Type")).toBe("text/event-stream");
  // The last test waits until the stream has told of the first.
  let text = "";
  const onPause = async (strategy: string) => {
    if (strategy === "pct") await expect.poll(() => text, { timeout: 30_000 }).toContain('"verdict":"proved"');
  };
  const held: Grader = {
    ask: (task, options) => grader.ask(task, { ...options, onPause }),
    close: () => grader.close(),
  };
  const graded = tryJob(await resultOf(id), held, NEVER);
  for await (const piece of response.body!.pipeThrough(new TextDecoderStream())) text += piece;
  await graded;
  const events = [...text.matchAll(/^data: (.*)$/gm)].map(([, data]) => JSON.parse(data));

  expect(events[0]).toMatchObject({ status: "queued", place: 1 });
  const halfway = events.filter(({ finishedTests }) => finishedTests?.length === 1);
  expect(halfway).toMatchObject([{ finishedTests: [{ verdict: "proved" }], pendingTests: ["Sampled"] }]);
  expect(events.at(-1)).toMatchObject({ status: "graded", score: 200 });
  expect(text).not.toMatch(new RegExp(`${HIDDEN_NAME}|":2?37\\.25`));
});

test("one student's flood waits behind another's first submission", async () => {
  const [flooder, other] = [await newStudent(), await newStudent()];
  const flood = [];
  for (let count = 0; count < 4; count++) flood.push(await submit(flooder, assignmentId, `source ${count}`));
  expect(await readSubmission(other, await submit(other, assignmentId, "source"))).toMatchObject({ place: 2 });
  expect(await readSubmission(flooder, flood[3])).toMatchObject({ place: 5 });
  await finishAll();
});

test("one student's submits that wait their turn leave the database's connections to others", async () => {
  const [flooder, other] = [await newStudent(), await newStudent()];
  const flood = await database().$transaction(
    async (transaction) => {
      await takeAdvisoryLock(transaction, `submit ${flooder.id}`);
      const waiting = Array.from({ length: 15 }, (_, count) => submit(flooder, assignmentId, `source ${count}`));
      await submit(other, assignmentId, "source");
      return waiting;
    },
    { timeout: 60_000 },
  );
  expect(new Set(await Promise.all(flood)).size).toBe(15);
  await finishAll();
});

test("a watcher who leaves before the answer begins leaves no listener", async () => {
  const student = await newStudent();
  const id = await submit(student, assignmentId, "source");
  const leaving = new AbortController();
  await follow(id, () => readSubmission(student, id), leaving.signal).next();
  const listeners = () => globalThis.interleaveJobChanges.listenerCount(id);
  expect(listeners()).toBe(1);
  leaving.abort();
  expect(listeners()).toBe(0);
  await finishAll();
});

test("a run has only the visible tests, costs no attempt, works when closed, and replaces the one before", async () => {
  const [student, ta] = [await newStudent(), await enrol(site.demo().courseId, "ta")];
  const id = await addAssignment(database(), site.demo().courseId, { ...assignment, name: "closed" });
  await setDeadlines(ta, id, { dueAt: "2020-01-01T12:00", attemptLimit: 1 });
  const earlier = await Promise.all([1, 2, 3].map(() => startOwnRun(student, id, { source: "source" })));
  const runId = await startOwnRun(student, id, { source: CORRECT_LOCK });
  await tryJob(runId, grader, NEVER);

  expect(await findOwnRun(student, id)).toMatchObject({ id: runId, status: "graded", score: 200 });
  expect(JSON.stringify(await database().run.findMany())).not.toContain(HIDDEN_NAME);
  await expect(readOwnRun(student, earlier[2])).rejects.toThrow("no such run");
  expect(await openAssignment(student, id)).toMatchObject({ attemptsLeft: 1, score: null, submissions: [] });
});

/** A way to the site that can be cut. */
async function startRelay() {
  const sockets = new Set<Socket>();
  const server = createServer((client) => {
    const upstream = connect(site.port, LOOPBACK);
    for (const socket of [client, upstream]) sockets.add(socket.on("error", () => socket.destroy()));
    client.pipe(upstream).pipe(client);
  });
  const port = await freePort();
  const mend = () => listen(server, LOOPBACK, port);
  async function cut() {
    server.close();
    for (const socket of sockets) socket.destroy();
    await once(server, "close");
  }
  await mend();
  onTestFinished(cut);
  return { url: `http://${LOOPBACK}:${port}`, cut, mend };
}

test("the page shows the place, then each test, and catches up after a lost connection", async ({ skip }) => {
  skip(!chromiumPath, "Chromium is not installed");
  const ahead = await submit(await newStudent(), assignmentId, "source");
  const id = await submit(
    (await findUserByToken(site.demo().accounts.student.token))!,
    assignmentId,
    `${CORRECT_LOCK}// again`,
  );
  const [page, relay] = [await (await launchChromium()).newPage(), await startRelay()];
  await signIn(page, site, "student");
  await page.goto(`${relay.url}/assignments/${assignmentId}?submission=${id}`);
  const result = page.getByRole("region", { name: "Result" });
  await see(result).toContainText("You are number 2");
  await claimJob(await resultOf(ahead));
  await see(result).toContainText("You are next.");

  const resultId = await resultOf(id);
  await claimJob(resultId);
  await see(result.getByRole("listitem")).toHaveText([/running/, /waiting.*Sampled/]);
  await relay.cut();
  await see(result).toContainText("The connection was lost.");
  await recordProgress(resultId, report.tests.slice(0, 2));
  await relay.mend();
  await see(result.getByRole("listitem")).toHaveText([
    /proved.*every interleaving of 2 threads.*\d+ states/,
    /running/,
  ]);
  await see(result).not.toContainText("The connection was lost.");

  await finishResult(resultId, report);
  await see(result.getByRole("status")).toContainText("200 / 200");
  await see(result.getByRole("listitem").nth(1)).toHaveText(/passed.*20,000 schedules.*not a proof/);
  const [provedLook, passedLook] = await Promise.all(
    ["proved", "passed"].map((verdict) =>
      result
        .locator("span[title]", { hasText: verdict })
        .evaluate((pill) => getComputedStyle(pill).backgroundColor + getComputedStyle(pill).borderStyle),
    ),
  );
  expect(provedLook).not.toBe(passedLook);
});
