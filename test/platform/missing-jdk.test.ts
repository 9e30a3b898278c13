import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { findProgram } from "../../bench/programs.ts";
import { readCourseQueue } from "../../server/fleet/read-queue.ts";
import { placeInQueue } from "../../server/jobs/order.ts";
import { closeQueue, countTurns } from "../../server/queue/job-queue.ts";
import { sweep } from "../../server/queue/sweeper.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { readSubmission } from "../../server/submissions/read-submission.ts";
import { submit } from "../../server/submissions/submit.ts";
import { helpEditor } from "../../server/workspace/help-editor.ts";
import { createGrader } from "../../worker/grade-result.ts";
import { startWorker } from "../../worker/start-worker.ts";
import { tryJob } from "../../worker/try-job.ts";
import { CORRECT_LOCK } from "../support/corpus.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { killableRedis, workerPart } from "../support/fleet.ts";
import { storeSource } from "../support/graded-work.ts";
import { hideJdks, javaLock, tinyLockInBothLanguages } from "../support/java-lock.ts";
import { jdk } from "../support/jdk.ts";
import { scratchFolder } from "../support/scratch.ts";

const NEVER = new AbortController().signal;

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
});

beforeEach(async () => {
  await database().job.updateMany({ where: { status: "queued" }, data: { status: "error" } });
});

async function course() {
  const { courseId, assignmentId } = await createCourse(tinyLockInBothLanguages());
  return { courseId, assignmentId, student: await enrol(courseId, "student"), ta: await enrol(courseId, "ta") };
}

const jobOf = (submissionId: string) => database().job.findFirstOrThrow({ where: { submissionId } });

test.for(["Postgres", "Redis"])(
  "on %s, Java waits for a worker with a JDK, and holds nothing up",
  async (on, { skip }) => {
    skip(!jdk, "No JDK is installed");
    const settings: Record<string, string> = { DATABASE_URL: process.env.DATABASE_URL! };
    if (on === "Redis") {
      skip(!findProgram("redis-server"), "Redis is not installed");
      await closeQueue();
      process.env.REDIS_URL = settings.REDIS_URL = (await killableRedis()).url;
      onTestFinished(() => (delete process.env.REDIS_URL, closeQueue()));
    }
    const { courseId, assignmentId, student, ta } = await course();
    hideJdks();
    const without = await startWorker();
    onTestFinished(without.stop);
    expect(without.description).toMatch(/No JDK was found.*default-jdk-headless/);

    const java = await submit(student, assignmentId, javaLock());
    const typescript = await submit(student, assignmentId, CORRECT_LOCK);
    await expect.poll(() => readSubmission(student, typescript)).toMatchObject({ status: "graded", score: 20 });
    expect(await readSubmission(student, java)).toMatchObject({ status: "queued", place: null, waitsForJdk: true });
    expect(await readCourseQueue(ta, courseId)).toMatchObject({
      workers: [{ jdk: null }],
      missingJdk: { waiting: 1, advice: expect.stringContaining("default-jdk-headless") },
    });
    await expect.poll(countTurns).toBe(0);
    await sweep();
    expect(await countTurns()).toBe(0);
    expect(await jobOf(java)).toMatchObject({ status: "queued", tries: 0, deaths: 0, fault: null });

    const capable = workerPart({ ...settings, JAVA_HOME: jdk!.home });
    onTestFinished(() => capable.kill());
    await capable.start();
    await expect.poll(() => readSubmission(student, java)).toMatchObject({ status: "graded", score: 20 });
    expect(await jobOf(java)).toMatchObject({ tries: 1 });
    expect(await readCourseQueue(ta, courseId)).toMatchObject({ missingJdk: null });
    await capable.kill();
    await database().worker.deleteMany();
  },
);

test("a job that waits for a JDK is ahead of nobody, and one that is installed later is found", async ({ skip }) => {
  skip(!jdk, "No JDK is installed");
  await database().worker.deleteMany();
  const { assignmentId, student } = await course();
  const grader = createGrader({ seconds: 120, megabytes: 1024 });
  onTestFinished(() => grader.close());
  const java = await storeSource(student, assignmentId, javaLock());
  hideJdks();
  expect(await tryJob(java.resultId, grader, NEVER)).toBeNull();
  expect(await placeInQueue((await storeSource(student, assignmentId, CORRECT_LOCK)).id)).toBe(1);
  vi.unstubAllEnvs();
  await tryJob(java.resultId, grader, NEVER);
  expect(await readSubmission(student, java.id)).toMatchObject({ status: "graded", score: 20 });
});

test("a JVM that cannot start is a fault that is tried again, not a rejection", async () => {
  const home = scratchFolder();
  mkdirSync(join(home, "bin"));
  writeFileSync(join(home, "release"), 'JAVA_VERSION="17"');
  for (const program of ["java", "javac"]) writeFileSync(join(home, "bin", program), "");
  hideJdks(home);
  const { assignmentId, student } = await course();
  const { id, resultId } = await storeSource(student, assignmentId, javaLock());
  expect(await tryJob(resultId, createGrader({ seconds: 120, megabytes: 1024 }), NEVER)).toBe(1000);
  expect(await jobOf(id)).toMatchObject({ status: "queued", fault: expect.stringMatching(/javac ended.*EACCES/) });
});

test("the editor says what the site lacks", async () => {
  hideJdks();
  const { assignmentId, student } = await course();
  await expect(helpEditor(student, assignmentId, { ask: "errors", source: javaLock() })).rejects.toMatchObject({
    kind: "conflict",
    message: expect.stringContaining("needs a JDK"),
  });
});
