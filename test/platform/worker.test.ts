import { setTimeout as sleep } from "node:timers/promises";
import { beforeAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { findProgram } from "../../bench/programs.ts";
import type { Assignment } from "../../grader/suite/assignment.ts";
import { setDeadlines } from "../../server/deadlines/deadline-settings.ts";
import { readGradebook } from "../../server/grades/gradebook.ts";
import {
  claimJob,
  handBack,
  LEASE,
  MAX_DEATHS,
  MAX_TRIES,
  recordFault,
  releaseAbandoned,
} from "../../server/jobs/leases.ts";
import { findNextJob } from "../../server/jobs/order.ts";
import { closeQueue, countTurns, MAX_TURNS, requireQueue } from "../../server/queue/job-queue.ts";
import { sweep } from "../../server/queue/sweeper.ts";
import { startRegrade } from "../../server/regrades/start-regrade.ts";
import { database, takeAdvisoryLock } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { isOutage, outlastOutage } from "../../server/storage/outage.ts";
import { readSubmission } from "../../server/submissions/read-submission.ts";
import { submit } from "../../server/submissions/submit.ts";
import { startWorker } from "../../worker/start-worker.ts";
import { tryJob } from "../../worker/try-job.ts";
import type { Grader } from "../../worker/types.ts";
import { CORRECT_LOCK } from "../support/corpus.ts";
import { createCourse, enrol, query, useDatabase } from "../support/database.ts";
import { killablePostgres, killableRedis } from "../support/fleet.ts";
import { reportOf, storeWork, testResult } from "../support/graded-work.ts";
import { EXCLUSION, tinySpinLock } from "../support/tiny-suite.ts";

const NEVER = new AbortController().signal;
let postgres: Awaited<ReturnType<typeof killablePostgres>>;

beforeAll(async () => {
  postgres = await killablePostgres();
  useDatabase(postgres.url);
  await migrate();
});

// What one test leaves waiting is no work for the next.
beforeEach(async () => {
  await query(postgres.url, `UPDATE "Job" SET status = 'error' WHERE status IN ('queued', 'running')`);
});

/** The columns of both. The job is read first, so the result of one that is done has its score. */
async function resultWithJob(id: string) {
  const { result, ...job } = await database().job.findUniqueOrThrow({ where: { id }, include: { result: true } });
  return { ...job, ...result! };
}

async function submitted(assignment = tinySpinLock()) {
  const { courseId, assignmentId } = await createCourse(assignment);
  const [student, ta] = [await enrol(courseId, "student"), await enrol(courseId, "ta")];
  const id = await submit(student, assignmentId, CORRECT_LOCK);
  const result = async () =>
    resultWithJob((await database().result.findFirstOrThrow({ where: { submissionId: id } })).id);
  const status = async () => (await result()).status;
  return { id, resultId: (await result()).id, courseId, assignmentId, student, ta, result, status };
}

async function runWorker() {
  const worker = await startWorker();
  onTestFinished(worker.stop);
  return worker;
}

/** As if another worker had taken the lease, which ends in so many milliseconds. */
async function giveToAnother(id: string, lease: number) {
  const data = { holder: crypto.randomUUID(), heldUntil: new Date(Date.now() + lease) };
  await database().job.update({ where: { id }, data });
  return resultWithJob(id);
}

const graderThat = (ask: Grader["ask"]): Grader => ({ ask, close: () => undefined });

test("a fault of ours is tried again after a wait, and ends as an error, not as a zero", async () => {
  const { id, courseId, student, ta, result, status } = await submitted({
    ...tinySpinLock(),
    problem: { formatVersion: 1, name: "broken", specification: "" },
  } as Assignment);
  await runWorker();
  await expect.poll(result).toMatchObject({ status: "queued", tries: 2 });
  const { heldUntil } = await result();
  await expect.poll(status).toMatch(/done|error/);
  expect(await result()).toMatchObject({ status: "error", tries: MAX_TRIES, score: null });
  expect((await result()).finishedAt!.getTime()).toBeGreaterThan(heldUntil!.getTime());

  expect(await readSubmission(ta, id)).toMatchObject({ message: expect.stringContaining("The grading process ended") });
  expect(await readSubmission(student, id)).toMatchObject({ message: expect.not.stringContaining("grading process") });
  expect((await readGradebook(ta, courseId)).students[0].grades).toMatchObject([{ score: null, ungraded: 1 }]);
});

test("the waits grow, and the order respects them", async () => {
  const { resultId } = await submitted();
  const failing = graderThat(() => Promise.reject(new Error("It broke.")));
  expect(await tryJob(resultId, failing, NEVER)).toBe(1000);
  expect(await tryJob(resultId, failing, NEVER)).toBe(5000);
  expect(await findNextJob()).toBeNull();
  expect(await tryJob(resultId, failing, NEVER)).toBeNull();
});

test("a worker that is told to stop finishes a quick job, which the queue never had, and hands back a long one", async () => {
  const quick = await submitted();
  const first = await runWorker();
  await expect.poll(quick.status).toBe("done");
  // The report waits for this lock, so the job is in hand when the worker is told to stop.
  const { resultId } = await storeWork(quick.student, quick.assignmentId);
  const statusOf = async () => (await resultWithJob(resultId)).status;
  const { stopped } = await database().$transaction(
    async (transaction) => {
      await takeAdvisoryLock(transaction, `finish ${resultId}`);
      await expect.poll(() => database().$queryRaw`SELECT 1 FROM pg_locks WHERE NOT granted`).toHaveLength(1);
      expect(await statusOf()).toBe("running");
      return { stopped: first.stop() };
    },
    { timeout: 60_000 },
  );
  await stopped;
  expect(await statusOf()).toBe("done");

  const endless = tinySpinLock();
  const scenarios = [{ each: "lock() unlock()", repeat: 50 }];
  endless.suite.tests = [{ ...EXCLUSION, strategy: "random", budget: 100_000_000, scenarios }];
  const long = await submitted(endless);
  const second = await runWorker();
  await expect.poll(long.status).toBe("running");
  await second.stop();
  await expect.poll(long.result).toMatchObject({ status: "queued", tries: 0, deaths: 0, fault: null });
});

test("a worker's death uses no try, but a job that outlives too many workers ends as an error", async () => {
  const { resultId, result } = await submitted();
  for (let deaths = 0; deaths < MAX_DEATHS; deaths++) {
    await claimJob(resultId);
    expect(await result()).toMatchObject({ status: "running", tries: 1, deaths });
    await giveToAnother(resultId, -1000);
    await expect.poll(() => releaseAbandoned()).toBe(1);
  }
  expect(await result()).toMatchObject({ status: "error", score: null, fault: "The worker stopped while grading." });
});

test("a job that a living worker has is not begun again, and its former worker can change nothing", async () => {
  const { resultId, result } = await submitted();
  let taken;
  const overtaken = graderThat(async (_, options) => {
    taken = await giveToAnother(resultId, 60_000);
    options!.onNote!(testResult("Late", "passed"));
    await vi.waitUntil(() => options!.signal!.aborted, 60_000);
    throw options!.signal!.reason;
  });
  expect(await tryJob(resultId, overtaken, NEVER)).toBeNull();
  await recordFault(resultId, "Late");
  await handBack(resultId);
  await sweep();
  // The turn goes back to the queue, for whichever job is next.
  expect(await tryJob(resultId, overtaken, NEVER)).toBe(0);
  expect(await result()).toEqual(taken);
});

test.for(["Postgres", "Redis"])(
  "on %s, a worker's turns go to first submissions before a flood and a regrade",
  async (on, { skip }) => {
    if (on === "Redis") {
      skip(!findProgram("redis-server"), "Redis is not installed");
      await closeQueue();
      process.env.REDIS_URL = (await killableRedis()).url;
      onTestFinished(() => (delete process.env.REDIS_URL, closeQueue()));
    }
    await requireQueue();
    const { courseId, assignmentId } = await createCourse(tinySpinLock());
    const people = await Promise.all([1, 2, 3].map(() => enrol(courseId, "student")));
    const [flooder, second, third] = people;
    const old = await storeWork(second, assignmentId, reportOf(1));
    await startRegrade(await enrol(courseId, "ta"), assignmentId, {});
    const sent: string[] = [];
    for (const person of [flooder, flooder, flooder, second, third, second]) {
      sent.push(await submit(person, assignmentId, `source ${sent.length}`));
    }

    await runWorker();
    const graded = () =>
      database().job.findMany({ where: { assignmentId, status: "done" }, orderBy: { finishedAt: "asc" }, skip: 1 });
    await expect.poll(graded).toHaveLength(7);
    const order = (await graded()).map(({ submissionId }) => submissionId);
    expect(order.slice(0, 3)).toEqual([sent[0], sent[3], sent[4]]);
    expect(order).toContain(old.id);
  },
);

test("a request that is sent again makes one submission: at once, with no attempt left, or after the deadline", async () => {
  const { courseId, assignmentId, ta } = await submitted();
  const [student, other] = [await enrol(courseId, "student"), await enrol(courseId, "student")];
  await setDeadlines(ta, assignmentId, { attemptLimit: 1 });
  const send = (source: string, key: string, as = student) => submit(as, assignmentId, source, undefined, key);
  const [id, ...repeats] = await Promise.all(Array.from({ length: 12 }, () => send("source", "key")));
  expect(new Set(repeats)).toEqual(new Set([id]));
  expect(await send("source", "key", other)).not.toBe(id);
  await expect(send("source", "new key")).rejects.toThrow("your one attempt");
  await expect(send("changed", "key")).rejects.toThrow("used for another source");
  for (const key of ["", "é", "k".repeat(256)]) await expect(send("source", key)).rejects.toThrow("1 to 255");
  await setDeadlines(ta, assignmentId, { dueAt: "2020-01-01T12:00" });
  expect(await send("source", "key")).toBe(id);
  await expect(send("source", "new key")).rejects.toThrow("closed");
  expect(await database().submission.count({ where: { userId: student.id } })).toBe(1);
});

test("without a key, only the same source as the last, within seconds, is the same request", async () => {
  const { assignmentId, ta } = await submitted();
  const send = (source: string, second: number) => submit(ta, assignmentId, source, new Date(second * 1000));
  const ids = await Promise.all([send("a", 0), send("a", 0), send("a", 0)]);
  ids.push(await send("a", 5), await send("a", 6), await send("b", 7), await send("a", 8));
  expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 0, 0, 4, 5, 6]);
});

test("a report is held while Postgres is away, and the outage costs neither a try nor the lease", async () => {
  const [{ resultId, result }, bystander] = [await submitted(), await submitted()];
  await claimJob(bystander.resultId);
  await giveToAnother(bystander.resultId, -LEASE);
  let restarted;
  const grader = graderThat(async () => {
    await postgres.kill();
    restarted = sleep(500).then(postgres.start);
    return reportOf(42);
  });
  expect(await tryJob(resultId, grader, NEVER)).toBeNull();
  await restarted;
  expect(await outlastOutage(() => releaseAbandoned(), NEVER)).toBe(0);
  expect(await result()).toMatchObject({ status: "done", score: 4200, tries: 1, deaths: 0 });
  expect(await database().$queryRaw`SELECT 1 / 0`.catch(isOutage)).toBe(false);
});

test("sweeps keep a bounded number of turns in the queue, however long a regrade is", async () => {
  const { id, resultId, assignmentId, result } = await submitted();
  const regrade = await database().regrade.create({ data: { assignmentId } });
  await query(
    postgres.url,
    `WITH job AS (
       INSERT INTO "Job" (id, kind, priority, "submissionId", "createdAt")
       SELECT gen_random_uuid(), 'regrade', 20, $1, '2020-01-01' FROM generate_series(1, 50000) RETURNING id
     )
     INSERT INTO "Result" (id, "submissionId", "suiteVersionId", "regradeId") SELECT id, $1, $2, $3 FROM job`,
    [id, (await result()).suiteVersionId, regrade.id],
  );
  expect(await findNextJob()).toBe(resultId);
  await sweep();
  await sweep();
  expect(await countTurns()).toBe(MAX_TURNS);
});
