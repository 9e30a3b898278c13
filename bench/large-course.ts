import { loadAssignment } from "../grader/formats.ts";
import { addAssignment } from "../server/assignments/add-assignment.ts";
import { database, type Transaction } from "../server/storage/database.ts";
import { columnsOf } from "../server/submissions/results.ts";
import type { Sample } from "./sample-work.ts";

export interface CoursePlan {
  title: string;
  /** Its students' logins are this and a number from 1. */
  loginPrefix: string;
  students: number;
  assignments: number;
  submissions: number;
  /** How many of the submissions the first student sends to the last assignment. */
  burst: number;
}

export interface SeededCourse {
  courseId: string;
  /** Only the last has whole sources and reports. It is also the one for which grace days take the most work. */
  assignmentIds: string[];
  firstStudent: { id: string; email: string };
}

/** What `samples` must be solutions of. */
export const SEEDED_ASSIGNMENT = "bounded-buffer";

const WEEK = 7 * 24 * 3_600_000;
const LAST_DUE = Date.parse("2026-11-30T04:59Z");

export async function findSeededCourse({ title, loginPrefix }: CoursePlan): Promise<SeededCourse | null> {
  const course = await database().course.findFirst({
    where: { title },
    select: { id: true, assignments: { select: { id: true }, orderBy: { position: "asc" } } },
  });
  if (!course) return null;
  const firstStudent = await database().user.findUniqueOrThrow({
    where: { email: `${loginPrefix}1@example.edu` },
    select: { id: true, email: true },
  });
  return { courseId: course.id, assignmentIds: course.assignments.map(({ id }) => id), firstStudent };
}

/** A term's work on copies of one assignment, the same on every run. */
export async function seedCourse(instructorEmail: string, plan: CoursePlan, samples: Sample[]): Promise<SeededCourse> {
  await database().$transaction(
    async (sql) => {
      const courseId = await seedAssignments(sql, instructorEmail, plan);
      await seedWork(sql, courseId, plan, samples);
    },
    { timeout: 900_000 },
  );
  await database().$executeRaw`VACUUM ANALYZE`;
  return (await findSeededCourse(plan))!;
}

async function seedAssignments(sql: Transaction, instructorEmail: string, plan: CoursePlan): Promise<string> {
  const { id: courseId } = await sql.course.create({
    data: {
      title: plan.title,
      timeZone: "America/New_York",
      graceDays: 3,
      enrollments: { create: { role: "instructor", user: { connect: { email: instructorEmail } } } },
    },
  });
  const assignment = loadAssignment(SEEDED_ASSIGNMENT);
  for (let week = 1; week <= plan.assignments; week++) {
    const id = await addAssignment(sql, courseId, { ...assignment, name: `week-${week}`, title: `Week ${week}` });
    const due = LAST_DUE - (plan.assignments - week) * WEEK;
    const counting = week % 3 === 1 ? "latest" : "best";
    await sql.assignment.update({
      where: { id },
      data: { dueAt: new Date(due), lateUntil: new Date(due + WEEK), latePenalty: 1000, counting },
    });
  }
  return courseId;
}

/** Rows are written in the order of their times, as in a real term. */
async function seedWork(sql: Transaction, courseId: string, plan: CoursePlan, samples: Sample[]): Promise<void> {
  const { students, assignments, submissions, burst, loginPrefix } = plan;
  const wholes = samples.map(({ source, report }) => ({ source, ...columnsOf(report) }));
  const stumps = samples.map(({ source, report }) => ({
    ...columnsOf(report),
    source: source.slice(0, 80),
    report: { ...report, tests: [] },
  }));
  // Checking each row's foreign keys would be most of the time.
  await sql.$executeRaw`
    SELECT setseed(0.5), set_config('session_replication_role', 'replica', true), set_config('work_mem', '256MB', true)`;
  await sql.$executeRaw`
    CREATE TEMP TABLE sample ON COMMIT DROP AS
    SELECT n - 1 AS pick, columns.*
    FROM json_array_elements(${JSON.stringify([...stumps, ...wholes])}::json) WITH ORDINALITY AS s(value, n),
      json_to_record(value) AS columns(source text, score int, "visibleScore" int, "afterDeadlineScore" int,
        "afterReleaseScore" int, rejected boolean, report json)`;
  await sql.$executeRaw`
    CREATE TEMP TABLE student ON COMMIT DROP AS
    SELECT n, uuidv7() AS id, ${loginPrefix}::text || n AS login FROM generate_series(1, ${students}::int) n`;
  await sql.$executeRaw`
    INSERT INTO "User" (id, email, name)
    SELECT id, login || '@example.edu', 'Student ' || lpad(n::text, 4, '0') FROM student`;
  await sql.$executeRaw`
    INSERT INTO "Enrollment" ("courseId", "userId", role, "studentId", section, login)
    SELECT ${courseId}::uuid, id, 'student', (7000000 + n)::text, 'Lab ' || n % 20 + 1, login FROM student`;
  // One student in twelve begins each assignment three days too late.
  await sql.$executeRaw`
    CREATE TEMP TABLE cell ON COMMIT DROP AS
    SELECT row_number() OVER (ORDER BY a.position DESC, s.n) - 1 AS n, s.id AS "userId", a.id AS "assignmentId",
      v.id AS "versionId", a."dueAt" + (random() < 1 / 12.0)::int * interval '3 days' AS "endsAt"
    FROM student s, "Assignment" a JOIN "SuiteVersion" v ON v."assignmentId" = a.id WHERE a."courseId" = ${courseId}::uuid`;
  await sql.$executeRaw`
    CREATE TEMP TABLE work ON COMMIT DROP AS
    SELECT uuidv7() AS id, uuidv7() AS "jobId", * FROM (
      SELECT "userId", "assignmentId", "versionId", "endsAt" - random() * interval '3 days' AS "receivedAt",
        (floor(random() * ${samples.length}::int) + (n < ${students}::int)::int * ${samples.length}::int)::int AS pick
      FROM (
        SELECT CASE WHEN i <= ${burst}::int THEN 0 ELSE floor(random() * ${students * assignments}::int)::int END AS n
        FROM generate_series(1, ${submissions}::int) i
      ) draw JOIN cell USING (n) ORDER BY "receivedAt"
    ) ordered`;
  await sql.$executeRaw`ANALYZE sample, work`;
  await sql.$executeRaw`
    INSERT INTO "Submission" (id, "assignmentId", "userId", source, "receivedAt")
    SELECT id, "assignmentId", "userId", source, "receivedAt" FROM work JOIN sample USING (pick)`;
  await sql.$executeRaw`
    INSERT INTO "Job" (id, kind, status, priority, "assignmentId", "userId", "submissionId", tries, "createdAt", "finishedAt")
    SELECT "jobId", 'submission', 'done', 0, "assignmentId", "userId", id, 1, "receivedAt", "receivedAt" FROM work`;
  await sql.$executeRaw`
    INSERT INTO "Result" (id, "submissionId", "suiteVersionId", counts,
      score, "visibleScore", "afterDeadlineScore", "afterReleaseScore", rejected, report)
    SELECT "jobId", id, "versionId", true,
      score, "visibleScore", "afterDeadlineScore", "afterReleaseScore", rejected, report
    FROM work JOIN sample USING (pick)`;
  await sql.$executeRaw`
    INSERT INTO "Extension" ("assignmentId", "userId", days)
    SELECT "assignmentId", "userId", 1 + n % 5 FROM cell WHERE random() < 0.03`;
  await sql.$executeRaw`
    INSERT INTO "Override" ("assignmentId", "userId", score, reason)
    SELECT "assignmentId", "userId", floor(random() * 10000), 'Marked by staff' FROM cell WHERE random() < 0.01`;
}
