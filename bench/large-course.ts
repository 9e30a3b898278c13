import { loadAssignment } from "../grader/formats.ts";
import { addAssignment } from "../server/assignments/add-assignment.ts";
import { database } from "../server/storage/database.ts";
import type { Sample } from "./sample-work.ts";

export const SIZE = { students: 1000, assignments: 12, submissions: 60_000 };

const WEEK = 7 * 24 * 3_600_000;
const FIRST_DUE = Date.parse("2026-09-14T03:59Z");

/** A term's work on copies of one assignment, the same on every run. Returns the ids. */
export async function seedLargeCourse(
  instructorEmail: string,
  assignmentName: string,
  samples: Sample[],
): Promise<{ courseId: string; assignmentIds: string[] }> {
  const { id: courseId } = await database().course.create({
    data: {
      title: "A large course",
      timeZone: "America/New_York",
      graceDays: 3,
      enrollments: { create: { role: "instructor", user: { connect: { email: instructorEmail } } } },
    },
  });
  const assignment = loadAssignment(assignmentName);
  const assignmentIds: string[] = [];
  for (let week = 0; week < SIZE.assignments; week++) {
    const copy = { ...assignment, name: `week-${week + 1}`, title: `Week ${week + 1}` };
    const id = await addAssignment(database(), courseId, copy);
    const due = FIRST_DUE + week * WEEK;
    const counting = week % 3 === 0 ? "latest" : "best";
    await database().assignment.update({
      where: { id },
      data: { dueAt: new Date(due), lateUntil: new Date(due + WEEK), latePenalty: 1000, counting },
    });
    assignmentIds.push(id);
  }
  await seedWork(courseId, samples);
  await database().$executeRaw`VACUUM ANALYZE`;
  return { courseId, assignmentIds };
}

/** Rows are written in the order of their times, as in a real term. */
async function seedWork(courseId: string, samples: Sample[]): Promise<void> {
  const cells = SIZE.students * SIZE.assignments;
  await database().$transaction(
    async (sql) => {
      await sql.$executeRaw`SELECT setseed(0.5)`;
      await sql.$executeRaw`
        CREATE TEMP TABLE sample ON COMMIT DROP AS
        SELECT n - 1 AS n, value ->> 'source' AS source, value -> 'report' AS report
        FROM json_array_elements(${JSON.stringify(samples)}::json) WITH ORDINALITY AS s(value, n)`;
      await sql.$executeRaw`
        CREATE TEMP TABLE student ON COMMIT DROP AS
        SELECT n, uuidv7() AS id FROM generate_series(1, ${SIZE.students}::int) n`;
      await sql.$executeRaw`
        INSERT INTO "User" (id, email, name) SELECT id, 's' || n || '@example.edu', 'Student ' || lpad(n::text, 4, '0') FROM student`;
      await sql.$executeRaw`
        INSERT INTO "Enrollment" ("courseId", "userId", role, "studentId", section, login)
        SELECT ${courseId}::uuid, id, 'student', (7000000 + n)::text, 'Lab ' || n % 20 + 1, 's' || n FROM student`;
      // One student in twelve begins each assignment three days too late.
      await sql.$executeRaw`
        CREATE TEMP TABLE cell ON COMMIT DROP AS
        SELECT row_number() OVER (ORDER BY a.position, s.n) - 1 AS n, s.id AS "userId", a.id AS "assignmentId", v.id AS "versionId",
          a."dueAt" + (random() < 1 / 12.0)::int * interval '3 days' AS "endsAt"
        FROM student s, "Assignment" a JOIN "SuiteVersion" v ON v."assignmentId" = a.id WHERE a."courseId" = ${courseId}::uuid`;
      await sql.$executeRaw`
        CREATE TEMP TABLE work ON COMMIT DROP AS
        SELECT uuidv7() AS id, uuidv7() AS "jobId", * FROM (
          SELECT cell.*, "endsAt" - random() * interval '3 days' AS "receivedAt", pick
          FROM (
            SELECT floor(random() * ${cells}::int) AS n, floor(random() * ${samples.length}::int) AS pick
            FROM generate_series(1, ${SIZE.submissions}::int)
          ) draw JOIN cell USING (n) ORDER BY "receivedAt"
        ) ordered`;
      await sql.$executeRaw`
        INSERT INTO "Submission" (id, "assignmentId", "userId", source, "receivedAt")
        SELECT id, "assignmentId", "userId", (SELECT source FROM sample WHERE n = pick), "receivedAt" FROM work`;
      await sql.$executeRaw`
        INSERT INTO "Job" (id, kind, status, priority, "assignmentId", "userId", "submissionId", tries, "createdAt", "finishedAt")
        SELECT "jobId", 'submission', 'done', 0, "assignmentId", "userId", id, 1, "receivedAt", "receivedAt" FROM work`;
      await sql.$executeRaw`
        WITH scored AS MATERIALIZED (SELECT n, report, round((report ->> 'score')::numeric * 100) AS score FROM sample)
        INSERT INTO "Result" (id, "submissionId", "suiteVersionId", counts, score, "visibleScore", report)
        SELECT "jobId", id, "versionId", true, score, score, report
        FROM work JOIN scored ON scored.n = pick`;
      await sql.$executeRaw`
        INSERT INTO "Extension" ("assignmentId", "userId", days)
        SELECT "assignmentId", "userId", 1 + n % 5 FROM cell WHERE random() < 0.03`;
      await sql.$executeRaw`
        INSERT INTO "Override" ("assignmentId", "userId", score, reason)
        SELECT "assignmentId", "userId", floor(random() * 10000), 'Marked by staff' FROM cell WHERE random() < 0.01`;
    },
    { timeout: 300_000 },
  );
}
