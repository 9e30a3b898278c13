import { beforeAll, expect, onTestFinished, test } from "vitest";
import type { Assignment } from "../../grader/suite/assignment.ts";
import { loadAssignment } from "../../grader/suite/catalog.ts";
import { readGradebook } from "../../server/grades/gradebook.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { readSubmission } from "../../server/submissions/read-submission.ts";
import { beginTry, MAX_TRIES } from "../../server/submissions/results.ts";
import { submit } from "../../server/submissions/submit.ts";
import { createGrader, gradeResult } from "../../worker/grade-result.ts";
import { startWorker } from "../../worker/start-worker.ts";
import { BROKEN_LOCK, CORRECT_LOCK } from "../support/corpus.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";

beforeAll(async () => {
  useDatabase(await startPostgres());
  await migrate();
});

async function submitted(source: string, assignment = loadAssignment("spin-lock")) {
  const { courseId, assignmentId } = await createCourse(assignment);
  const student = await enrol(courseId, "student");
  const id = await submit(student, assignmentId, source);
  const result = () => database().result.findFirstOrThrow({ where: { submissionId: id } });
  return { id, courseId, student, result, status: async () => (await result()).status };
}

async function runWorker() {
  onTestFinished((await startWorker()).stop);
}

test("a fault of ours is tried again and ends as an error, not as a zero", async () => {
  const damaged = { ...loadAssignment("spin-lock"), problem: {} } as Assignment;
  const { id, courseId, student, result, status } = await submitted(CORRECT_LOCK, damaged);
  await runWorker();
  await expect.poll(status).toMatch(/graded|error/);
  expect(await result()).toMatchObject({ status: "error", tries: MAX_TRIES, score: null });

  const ta = await enrol(courseId, "ta");
  expect(await readSubmission(ta, id)).toMatchObject({ message: expect.stringContaining("The grading process ended") });
  expect(await readSubmission(student, id)).toMatchObject({ message: expect.not.stringContaining("grading process") });
  expect((await readGradebook(ta, courseId)).students[0].grades).toMatchObject([{ score: null, ungraded: 1 }]);
});

test("a submission whose workers all died ends as an error", async () => {
  const { result, status } = await submitted(CORRECT_LOCK);
  for (let tries = 0; tries < MAX_TRIES; tries++) await beginTry((await result()).id);
  await runWorker();
  await expect.poll(status).toBe("error");
  expect((await result()).fault).toBe("The worker stopped while grading.");
});

test("a worker that is told to stop hands its job back, and the next grades it", async () => {
  const { result, status } = await submitted(BROKEN_LOCK);
  const grader = createGrader({ seconds: 60, megabytes: 1024 });
  await expect(gradeResult((await result()).id, grader, AbortSignal.abort())).rejects.toThrow();
  expect(await result()).toMatchObject({ status: "queued", tries: 0, fault: null });
  await runWorker();
  await expect.poll(status).toBe("graded");
});

test("a result that never reached the queue is graded", async () => {
  const { courseId, assignmentId } = await createCourse(loadAssignment("spin-lock"));
  const student = await enrol(courseId, "student");
  const suite = await database().suiteVersion.findFirstOrThrow({ where: { assignmentId } });
  const { id } = await database().submission.create({
    data: {
      assignmentId,
      userId: student.id,
      source: "export default",
      results: { create: { suiteVersionId: suite.id, counts: true } },
    },
  });
  await runWorker();
  await expect.poll(async () => (await readSubmission(student, id)).status).toBe("graded");
});
