// Upgrades a database from the last schema in which results and runs held their own places in the queue.
import { randomUUID } from "node:crypto";
import { cpSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { findProgram } from "../../bench/programs.ts";
import { packageRoot } from "../../grader/formats.ts";
import { disconnect } from "../../server/disconnect.ts";
import { connectQueue } from "../../server/queue/backend.ts";
import { reportQueueError } from "../../server/queue/job-queue.ts";
import { database } from "../../server/storage/database.ts";
import { migrate, readMigrations } from "../../server/storage/migrate.ts";
import { startWorker } from "../../worker/start-worker.ts";
import { CORRECT_LOCK } from "../support/corpus.ts";
import { insertRow, query, startPostgres, useDatabase } from "../support/database.ts";
import { killableRedis } from "../support/fleet.ts";
import { reportOf } from "../support/graded-work.ts";
import { scratchFolder } from "../support/scratch.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

const JOBS_MIGRATION = "20261224230000_jobs";
const KINDS = ["submission", "regrade", "run", "trial"] as const;
const EARLIER = new Date("2020-01-01T00:00:00.123Z");
const LATER = new Date("2020-01-02T00:00:00.456Z");
const FAR_AHEAD = new Date("2999-01-01");

const STATES = {
  queued: { status: "queued" },
  backingOff: { status: "queued", tries: 1, deaths: 2, fault: "It broke once.", heldUntil: FAR_AHEAD },
  running: { status: "running", tries: 2, holder: randomUUID(), heldUntil: LATER, progress: "[]" },
  graded: { status: "graded", tries: 1, finishedAt: LATER, score: 4200, report: reportOf(42) },
  error: { status: "error", tries: 3, finishedAt: LATER, fault: "It broke." },
};

/** Fills a database of the old schema with a row of each kind in each state, and says what each row's job should be. */
async function oldSite() {
  const url = await startPostgres();
  await disconnect();
  useDatabase(url);
  const folder = scratchFolder();
  for (const { name } of readMigrations().filter(({ name }) => name < JOBS_MIGRATION)) {
    cpSync(join(packageRoot, "prisma/migrations", name), join(folder, name), { recursive: true });
  }
  await migrate(folder);
  // Prisma would write today's columns.
  async function create(table: string, row: object): Promise<string> {
    const id = randomUUID();
    await insertRow(url, table, { id, ...row });
    return id;
  }
  const { problem, suite, name, title, statement, starter } = tinySpinLock();
  const courseId = await create("Course", { title: "Old course" });
  const assignmentId = await create("Assignment", { courseId, name, title, statement, starter, position: 0 });
  const maxScore = suite.tests.reduce((sum, { points }) => sum + points * 100, 0);
  const version = { assignmentId, version: 1, problem, suite, maxScore, visibleMaxScore: maxScore };
  const suiteVersionId = await create("SuiteVersion", version);
  const regradeId = await create("Regrade", { assignmentId });

  const rows = [];
  for (const kind of KINDS) {
    for (const [state, columns] of Object.entries(STATES)) {
      const id = randomUUID();
      const userId = kind === "trial" ? null : await create("User", { email: `${id}@example.edu`, name: "Student" });
      if (userId) await insertRow(url, "Enrollment", { courseId, userId, role: "student" });
      const submissionId = kind === "submission" || kind === "regrade" ? randomUUID() : null;
      const shared = { id, priority: kind === "regrade" ? 0 : 3, createdAt: EARLIER, ...columns };
      if (submissionId) {
        // Equal sources would share one report.
        const source = `${CORRECT_LOCK}// ${submissionId}`;
        await insertRow(url, "Submission", { id: submissionId, assignmentId, userId, source });
        const links = { submissionId, suiteVersionId, ...(kind === "regrade" ? { regradeId } : { counts: true }) };
        await insertRow(url, "Result", { ...shared, ...links, visibleScore: state === "graded" ? 4200 : null });
      } else {
        await insertRow(url, "Run", { ...shared, assignmentId, userId, source: CORRECT_LOCK, problem, suite });
      }
      rows.push({ id, kind, state, assignmentId, userId, submissionId });
    }
  }
  return { url, rows };
}

async function readJob(id: string) {
  const { result, run, ...job } = await database().job.findUniqueOrThrow({
    where: { id },
    include: { result: true, run: true },
  });
  return { job, outcome: (result ?? run)! };
}

test("each result and run, in each state, gets a job with all its columns", async () => {
  const { rows } = await oldSite();
  await migrate();
  expect(await database().job.count()).toBe(KINDS.length * Object.keys(STATES).length);
  const unset = { tries: 0, deaths: 0, holder: null, heldUntil: null, progress: null, fault: null, finishedAt: null };
  for (const { state, ...row } of rows) {
    const { score = null, report = null, ...columns } = STATES[state];
    const { job, outcome } = await readJob(row.id);
    expect(job, `${row.kind} ${state}`).toEqual({
      ...unset,
      needsJdk: false,
      ...row,
      ...columns,
      ...(state === "graded" && { status: "done" }),
      ...(state === "running" && { progress: [] }),
      priority: row.kind === "regrade" ? 20 : 3,
      line: state === "graded" ? "" : `${row.kind} ${/submission|run/.test(row.kind) ? row.userId : row.assignmentId}`,
      ...(state === "error" && { line: `retried ${row.kind} ${row.assignmentId}` }),
      createdAt: EARLIER,
    });
    expect(outcome).toMatchObject({ score, report });
  }
});

test("what the earlier release commits while the migration starts is not lost", async () => {
  const { url, rows } = await oldSite();
  const [finished, deleted] = rows.filter(({ kind }) => kind === "run").map(({ id }) => id);
  const old = new pg.Client(url);
  await old.connect();
  onTestFinished(() => old.end());
  await old.query("BEGIN");
  await old.query(`UPDATE "Run" SET status = 'graded', score = 0 WHERE id = $1`, [finished]);
  await old.query('DELETE FROM "Run" WHERE id = $1', [deleted]);
  const migrated = migrate();
  await expect.poll(() => query(url, "SELECT FROM pg_locks WHERE NOT granted")).toHaveLength(1);
  await old.query("COMMIT");
  await migrated;
  const jobs = await database().job.findMany({ where: { id: { in: [finished, deleted] } } });
  expect(jobs).toMatchObject([{ id: finished, status: "done" }]);
});

test.for(["Postgres", "Redis"])("what waits in a queue on %s at the upgrade is graded", async (on, { skip }) => {
  skip(on === "Redis" && !findProgram("redis-server"), "Redis is not installed");
  const { rows } = await oldSite();
  if (on === "Redis") process.env.REDIS_URL = (await killableRedis()).url;
  onTestFinished(disconnect);
  const queue = connectQueue(reportQueueError);
  for (const { id, submissionId } of rows.filter(({ state }) => state === "backingOff")) {
    const data = submissionId ? { resultId: id } : { runId: id };
    await queue.client.add("grade", data, { jobId: id, priority: 3, removeOnComplete: true, removeOnFail: true });
  }
  await queue.close();

  await migrate();
  await database().job.updateMany({ where: { heldUntil: FAR_AHEAD }, data: { heldUntil: new Date() } });
  onTestFinished((await startWorker()).stop);
  await expect.poll(() => database().job.count({ where: { finishedAt: null } })).toBe(0);
  for (const { id, kind, state } of rows) {
    const { job, outcome } = await readJob(id);
    const expected = state === "error" ? ["error", null] : ["done", state === "graded" ? 4200 : 1000];
    expect([job.status, outcome.score], `${kind} ${state}`).toEqual(expected);
  }
});
