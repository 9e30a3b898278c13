import { randomUUID } from "node:crypto";
import pg from "pg";
import { startEmbeddedPostgres } from "../../cli/serve/embedded-postgres.ts";
import type { Assignment } from "../../grader/suite/assignment.ts";
import type { Actor } from "../../server/access/actor.ts";
import type { Role } from "../../server/access/roles.ts";
import { addAssignment } from "../../server/assignments/add-assignment.ts";
import { disconnect } from "../../server/disconnect.ts";
import { database } from "../../server/storage/database.ts";
import { afterFile, scratchDataFolder } from "./scratch.ts";

/** Starts an empty Postgres and returns its URL. */
export async function startPostgres(): Promise<string> {
  const postgres = await startEmbeddedPostgres(scratchDataFolder("empty"));
  afterFile(postgres.stop);
  return postgres.url;
}

/** Points `server/` in this process at a database. */
export function useDatabase(url: string): void {
  process.env.DATABASE_URL = url;
  delete process.env.REDIS_URL;
  afterFile(disconnect);
}

/** Asks Postgres directly, not through the code under test. */
export async function query(url: string, sql: string, values: unknown[] = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}

/** For a schema that is not today's, which Prisma cannot write. */
export async function insertRow(url: string, table: string, row: object): Promise<void> {
  const columns = Object.keys(row).map((column) => `"${column}"`);
  const sql = `INSERT INTO "${table}" (${columns}) VALUES (${columns.map((_, index) => `$${index + 1}`)})`;
  await query(url, sql, Object.values(row));
}

export async function createCourse(assignment: Assignment) {
  const { id: courseId } = await database().course.create({ data: { title: "Test course" } });
  return { courseId, assignmentId: await addAssignment(database(), courseId, assignment) };
}

export function enrol(courseId: string, role: Role, name = `Test ${role}`): Promise<Actor> {
  return database().user.create({
    data: { name, email: `${randomUUID()}@example.edu`, enrollments: { create: { courseId, role } } },
  });
}
