// The soak passes by finding nothing, so each of its checks is shown to find something.
import { expect, test } from "vitest";
import { findFaults, witnessGradings, type Acknowledged } from "../../bench/soak-checks.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { submit } from "../../server/submissions/submit.ts";
import { createCourse, enrol, query, startPostgres, useDatabase } from "../support/database.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

test("the soak names each kind of fault, and passes a sound submission", async () => {
  const url = await startPostgres();
  useDatabase(url);
  await migrate();
  await witnessGradings();
  const { courseId, assignmentId } = await createCourse(tinySpinLock());
  const student = await enrol(courseId, "student");

  async function stored(source: string, { status = "done", score = 1000, gradings = 1, isKept = true } = {}) {
    const id = await submit(student, assignmentId, source);
    const [{ jobId }] = await query(url, `SELECT id AS "jobId" FROM "Result" WHERE "submissionId" = $1`, [id]);
    await query(url, `UPDATE "Job" SET status = $2 WHERE id = $1`, [jobId, status]);
    const grade = `UPDATE "Result" SET score = $2, "visibleScore" = $2, report = '{}' WHERE id = $1`;
    for (let count = 0; count < gradings; count++) await query(url, grade, [jobId, score]);
    const keep = `INSERT INTO "KeptResult" SELECT "suiteVersionId", uuid_send(id), id FROM "Result" WHERE id = $1`;
    if (isKept) await query(url, keep, [jobId]);
    return { id, jobId, userId: student.id, source, score: 1000 };
  }

  const sound = await stored("sound");
  const missing: Acknowledged = { ...sound, id: crypto.randomUUID(), source: "missing" };
  const givenAnothersId: Acknowledged = { ...sound, source: "another" };
  const secondCopy = await stored("second copy");
  const gradedTwice = await stored("graded twice", { gradings: 2 });
  const stuck = await stored("stuck", { status: "running", gradings: 0 });
  const failed = await stored("failed", { status: "error", gradings: 0 });
  const wrong = await stored("wrong", { score: 0 });
  const copied = await stored("copied", { isKept: false });

  const faults = await findFaults([sound, missing, givenAnothersId, gradedTwice, stuck, failed, wrong, copied]);
  expect(faults).toEqual({
    lost: [missing.id, givenAnothersId.id],
    doubled: [gradedTwice.id, secondCopy.id],
    stuck: [stuck.jobId],
    failed: [failed.jobId],
    wronglyScored: [stuck.id, failed.id, wrong.id],
    reused: [copied.id],
  });
});
