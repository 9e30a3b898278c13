import { execFile, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import pg from "pg";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { packageRoot } from "../../grader/support/package-root.ts";
import { WarmProcess } from "../../server/confinement/warm-process.ts";
import { CoreLock, type CoreUse } from "../../server/fleet/core-lock.ts";
import { readCourseQueue, readSiteQueue } from "../../server/fleet/read-queue.ts";
import { recordHeartbeat } from "../../server/fleet/registry.ts";
import { retryCourseJobs, retrySiteJobs } from "../../server/fleet/retry-jobs.ts";
import { startRegrade } from "../../server/regrades/start-regrade.ts";
import { startOwnRun } from "../../server/runs/own-runs.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { sharingCores } from "../../worker/share-cores.ts";
import { startWorker } from "../../worker/start-worker.ts";
import type { Grader } from "../../worker/types.ts";
import { CORRECT_LOCK } from "../support/corpus.ts";
import { createCourse, enrol, query, startPostgres, useDatabase } from "../support/database.ts";
import { storeWork } from "../support/graded-work.ts";
import { freePort } from "../support/site.ts";
import { EXCLUSION, tinySpinLock } from "../support/tiny-suite.ts";

let url: string;

beforeAll(async () => {
  useDatabase((url = await startPostgres()));
  await migrate();
});

describe("the cores of a machine", () => {
  const never = new AbortController().signal;
  const waiters = async () =>
    (await query(url, "SELECT mode FROM pg_locks WHERE locktype = 'advisory' AND NOT granted")).map(({ mode }) => mode);

  function lockOn(machine: string) {
    const lock = new CoreLock(machine);
    onTestFinished(() => lock.close());
    return lock;
  }

  test("go in order of arrival: searches together, and real threads alone", async () => {
    const [a, b, c] = [lockOn("one"), lockOn("one"), lockOn("one")];
    await Promise.all([a.take("shared", never), b.take("shared", never), lockOn("other").take("alone", never)]);
    const order: string[] = [];
    const take = (lock: CoreLock, use: CoreUse, name: string) => lock.take(use, never).then(() => order.push(name));
    const threads = take(c, "alone", "threads");
    await expect.poll(waiters).toHaveLength(1);
    // The next search does not overtake, though only searches hold the cores.
    const search = take(a, "shared", "search");
    await expect.poll(waiters).toHaveLength(2);
    await b.release();
    await threads;
    expect(await waiters()).toEqual(["ShareLock"]);
    // Nor does the next test on real threads.
    const again = take(c, "alone", "threads again");
    await search;
    await a.release();
    await again;
    expect(order).toEqual(["threads", "search", "threads again"]);
  });

  test.for(["SIGKILL", "SIGSTOP"] as const)("come free after %s of their holder", async (signal) => {
    const script = `const { CoreLock } = await import("./dist/server/fleet/core-lock.js");
      await new CoreLock("one", ${signal === "SIGSTOP" ? 500 : 600_000}).take("alone", new AbortController().signal);
      console.log("held");`;
    const holder = spawn(process.execPath, ["--input-type=module", "--eval", script], { cwd: packageRoot });
    onTestFinished(() => void holder.kill("SIGKILL"));
    await once(holder.stdout, "data");
    const taken = lockOn("one").take("alone", never);
    if (signal === "SIGKILL") await expect.poll(waiters).toHaveLength(1);
    holder.kill(signal);
    await expect(taken).resolves.toBeUndefined();
  });

  test("are waited for through an outage of Postgres, unless the wait is called off", async () => {
    const [holder, waiter] = [lockOn("one"), lockOn("one")];
    await holder.take("alone", never);
    const taken = waiter.take("alone", never);
    await expect.poll(waiters).toHaveLength(1);
    const control = new pg.Client(url);
    await control.connect();
    await control.query("ALTER ROLE interleave NOLOGIN");
    await control.query("SELECT pg_terminate_backend(pid) FROM pg_locks WHERE locktype = 'advisory' ORDER BY granted");
    await expect(lockOn("one").take("shared", AbortSignal.timeout(200))).rejects.toThrow(/abort/);
    await control.query("ALTER ROLE interleave LOGIN");
    await control.end();
    await taken;
    await expect(holder.take("shared", AbortSignal.timeout(200))).rejects.toThrow(/abort/);
    await waiter.release();
    await holder.take("alone", never);
  });

  test("are taken test by test, and the wait does not count against the cap", async () => {
    const caps = { seconds: 60, megabytes: 1024 };
    const grader: Grader = sharingCores(new WarmProcess("dist/worker/grade-entry.js", caps), new CoreLock("one"));
    onTestFinished(() => grader.close());
    const assignment = tinySpinLock();
    const threads = { ...EXCLUSION, name: "Real threads", strategy: "threads", budget: 5 } as const;
    assignment.suite.tests.push(threads, { ...EXCLUSION, name: "Last" });
    const neighbour = lockOn("one");
    await neighbour.take("shared", never);
    const finished: string[] = [];
    const report = grader.ask({ source: CORRECT_LOCK, assignment }, { onNote: ({ name }) => finished.push(name) });
    await expect.poll(waiters).toEqual(["ExclusiveLock"]);
    expect(finished).toEqual(["Exclusion"]);
    await neighbour.take("shared", never);
    expect(finished).toContain("Real threads");
    expect(await report).toMatchObject({ score: 30 });
    await neighbour.take("alone", never);
    await neighbour.release();

    // The process is warm now, and needs a small part of this.
    caps.seconds = 3;
    await neighbour.take("shared", never);
    assignment.suite.tests = [threads];
    const delayed = grader.ask({ source: CORRECT_LOCK, assignment });
    await expect.poll(waiters).toEqual(["ExclusiveLock"]);
    await sleep(3100);
    await neighbour.release();
    expect(await delayed).toMatchObject({ score: 10 });
  });
});

describe("the queue's page", () => {
  const FAILURE = {
    status: "error",
    tries: 3,
    fault: "It crashed.\nat privateMethod",
    finishedAt: new Date(),
  } as const;

  async function courseWithFailure(name: string) {
    const { courseId, assignmentId } = await createCourse(tinySpinLock());
    const [ta, student] = [await enrol(courseId, "ta"), await enrol(courseId, "student", name)];
    const { id: submissionId, resultId } = await storeWork(student, assignmentId);
    await database().job.update({ where: { id: resultId }, data: FAILURE });
    return { courseId, assignmentId, ta, student, submissionId, resultId };
  }

  const makeAdmin = () =>
    database().user.create({ data: { name: "Admin", email: `${randomUUID()}@example.edu`, isAdmin: true } });

  test("shows staff their own jobs, and administrators no one's work", async () => {
    const [own, other] = [await courseWithFailure("Own student"), await courseWithFailure("Other student")];
    const { resultId } = await storeWork(other.student, other.assignmentId);
    await database().job.update({ where: { id: resultId }, data: { createdAt: new Date(Date.now() - 3_600_000) } });
    const worker = { host: "host", pid: 1, machine: "one", noSandbox: "it is not installed", startedAt: new Date() };
    const silent = randomUUID();
    for (const id of [silent, randomUUID()]) await recordHeartbeat({ id, ...worker, jdk: null }, resultId, []);
    await database().worker.update({ where: { id: silent }, data: { seenAt: new Date(Date.now() - 60_000) } });

    const view = await readCourseQueue(own.ta, own.courseId);
    expect(view).toMatchObject({
      failedCount: 1,
      failed: [{ person: "Own student", submissionId: own.submissionId, cause: FAILURE.fault }],
      workers: [
        { alive: true, isolation: "process", isolationReason: "it is not installed" },
        { alive: false, job: null },
      ],
    });
    expect(view.workers[0].job).toEqual({
      kind: "submission",
      course: null,
      assignment: null,
      person: null,
      submissionId: null,
    });
    expect([view.queue[0].waiting, view.courseQueue![0].waiting]).toEqual([1, 0]);
    expect(Math.floor(view.queue[0].oldestWaitSeconds! / 3600)).toBe(1);
    expect((await readCourseQueue(other.ta, other.courseId)).workers[0].job?.person).toBe("Other student");

    const site = await readSiteQueue(await makeAdmin());
    expect(site.failed.map(({ cause }) => cause)).toEqual(["It crashed.", "It crashed."]);
    expect(JSON.stringify(site)).not.toMatch(new RegExp(`student|privateMethod|${own.submissionId}`));

    await expect(retryCourseJobs(own.ta, own.courseId, { jobId: other.resultId })).rejects.toThrow("no such job");
    await expect(retryCourseJobs(own.ta, own.courseId, { jobId: "1" })).rejects.toThrow("no such job");
    await expect(retryCourseJobs(own.ta, own.courseId, { job: own.resultId })).rejects.toThrow("is wrong");
    await startRegrade(own.ta, own.assignmentId, {});
    expect(await readCourseQueue(own.ta, own.courseId)).toMatchObject({ failedCount: 0 });
  });

  test("retries once for a double click, and the jobs are then graded", async () => {
    const [one, two] = [await courseWithFailure("One"), await courseWithFailure("Two")];
    const runId = await startOwnRun(one.student, one.assignmentId, { source: CORRECT_LOCK });
    await database().job.update({ where: { id: runId }, data: FAILURE });
    const audit = async (courseId: string) =>
      (await database().auditEntry.findMany({ where: { courseId } })).map(({ summary }) => summary);

    const clicks = await Promise.all([1, 2].map(() => retryCourseJobs(one.ta, one.courseId, {})));
    expect(clicks.map(({ retried }) => retried).sort()).toEqual([0, 2]);
    expect(await audit(one.courseId)).toEqual(["Retried 2 failed jobs."]);
    expect(await retrySiteJobs(await makeAdmin(), { jobId: two.resultId })).toEqual({ retried: 1 });
    expect(await audit(two.courseId)).toEqual([expect.stringContaining("Retried a failed submission of Two")]);

    onTestFinished((await startWorker()).stop);
    const where = {
      id: { in: [one.resultId, two.resultId, runId] },
      score: { not: null },
      job: { status: "done" as const },
    };
    await expect
      .poll(async () => (await database().result.count({ where })) + (await database().run.count({ where })))
      .toBe(3);
    expect(await retryCourseJobs(one.ta, one.courseId, { jobId: one.resultId })).toEqual({ retried: 0 });
  });
});

test.for(["worker", "web"])("`%s` does not start without a sandbox that is required", async (command) => {
  const settings = { DATABASE_URL: url, AUTH_SECRET: randomUUID(), PORT: String(await freePort()) };
  const env = { ...settings, INTERLEAVE_SANDBOX: "required", PATH: "", NODE_ENV: "production" } as const;
  const started = promisify(execFile)(process.execPath, ["bin/interleave.js", command], {
    cwd: packageRoot,
    env,
    timeout: 60_000,
  });
  await expect(started).rejects.toMatchObject({
    code: 1,
    stderr: 'INTERLEAVE_SANDBOX is "required", but bubblewrap is not installed.\n',
  });
});
