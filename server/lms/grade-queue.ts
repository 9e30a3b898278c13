// The queue is the rows of `LmsGrade` in which what is wanted differs from what was sent. It never holds an old value.
import { database } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { storableText } from "../storage/storable.ts";
import { batchesOf } from "../support/batches.ts";
import type { Link } from "./link.ts";
import { isHeld, type Turn } from "./turns.ts";
import type { Cell, Wanted } from "./wanted-grades.ts";

/** With waits of 1, 2, 4… minutes between them, refusals are given up after nearly three days. */
const MAX_TRIES = 13;
const ROWS_AT_ONCE = 2000;

/** Of a row `g`. */
export const IS_OWED = Prisma.sql`(g.subject IS NOT NULL AND (g.unsure OR g.score IS DISTINCT FROM g."sentScore"
  OR (g.score IS NOT NULL AND (g."maxScore", g.subject) IS DISTINCT FROM (g."sentMaxScore", g."sentTo"))))`;

/** Moodle refuses a score in the same second as the one before. */
const DUE_AT = Prisma.sql`greatest(g."nextTryAt", date_trunc('second', g."stampedAt") + interval '1 second')`;

export function ofContext(contextId: string): Prisma.Sql {
  return Prisma.sql`g."columnId" = ANY(ARRAY(SELECT id FROM "LmsColumn" WHERE "contextId" = ${contextId}::uuid))`;
}

function queued({ contextId }: Turn): Prisma.Sql {
  return Prisma.sql`FROM "LmsGrade" g WHERE ${ofContext(contextId)} AND g."nextTryAt" IS NOT NULL AND ${IS_OWED}`;
}

function at(turn: Turn, { columnId, userId }: Cell): Prisma.Sql {
  return Prisma.sql`g."columnId" = ${columnId}::uuid AND g."userId" = ${userId}::uuid AND ${isHeld(turn)}`;
}

/** Writes only the rows that change. */
export async function storeWanted(turn: Turn, cells: Wanted[]): Promise<void> {
  for (const batch of batchesOf(cells, ROWS_AT_ONCE)) {
    await database().$executeRaw`
      INSERT INTO "LmsGrade" ("columnId", "userId", hold, score, "maxScore", subject, "nextTryAt")
      SELECT w.*, date_trunc('second', now()) FROM json_to_recordset(${JSON.stringify(batch)}::json)
        AS w("columnId" uuid, "userId" uuid, hold text, score int, "maxScore" int, subject text)
      WHERE ${isHeld(turn)} AND NOT EXISTS (
        SELECT FROM "LmsGrade" g WHERE g."columnId" = w."columnId" AND g."userId" = w."userId"
          AND (g.hold, g.score, g."maxScore", g.subject) IS NOT DISTINCT FROM (w.hold, w.score, w."maxScore", w.subject)
        OFFSET 0)
      ON CONFLICT ("columnId", "userId") DO UPDATE
      SET hold = excluded.hold, score = excluded.score, "maxScore" = excluded."maxScore", subject = excluded.subject,
        tries = 0, fault = NULL, "nextTryAt" = excluded."nextTryAt"`;
  }
}

/** The LMS keeps what it has for someone who has left, and gets nothing more. */
export async function holdUnenrolled(turn: Turn, { courseId }: Link): Promise<void> {
  await database().$executeRaw`
    UPDATE "LmsGrade" g SET hold = 'not-enrolled', score = NULL, "maxScore" = NULL, subject = NULL, fault = NULL
    WHERE ${ofContext(turn.contextId)} AND hold IS DISTINCT FROM 'not-enrolled' AND ${isHeld(turn)} AND "userId" NOT IN (
      SELECT "userId" FROM "Enrollment" WHERE "courseId" = ${courseId}::uuid AND role = 'student' AND "droppedAt" IS NULL)`;
}

/** Of a row `g`: its grade is in the cell of an LMS user who is no longer its student. */
const IS_STRAY = Prisma.sql`g."sentScore" IS NOT NULL AND g."sentTo" IS DISTINCT FROM g.subject`;

/** Where an LMS user has moved to another account, the cell is now that account's to overwrite or empty. */
export async function handOverCells(turn: Turn, columnId?: string): Promise<void> {
  const scope = columnId ? Prisma.sql`g."columnId" = ${columnId}::uuid` : ofContext(turn.contextId);
  await database().$executeRaw`
    WITH strays AS MATERIALIZED (SELECT "columnId", "userId", "sentTo" FROM "LmsGrade" g WHERE ${scope} AND ${IS_STRAY}),
    sides AS (
      SELECT s."columnId", side."userId", bool_or(gives) AS gives, bool_or(NOT gives) AS takes
      FROM strays s JOIN "LmsGrade" heir ON heir."columnId" = s."columnId" AND heir.subject = s."sentTo",
        LATERAL (VALUES (s."userId", true), (heir."userId", false)) side("userId", gives)
      GROUP BY 1, 2)
    UPDATE "LmsGrade" g SET "sentScore" = CASE WHEN NOT gives THEN "sentScore" END,
      "sentMaxScore" = CASE WHEN NOT gives THEN "sentMaxScore" END, "sentAt" = CASE WHEN NOT gives THEN "sentAt" END,
      unsure = unsure OR takes, "nextTryAt" = coalesce("nextTryAt", now())
    FROM sides WHERE g."columnId" = sides."columnId" AND g."userId" = sides."userId" AND ${isHeld(turn)}`;
}

/** Those that have failed go last, so that one cannot block the rest. Of the others, withdrawals go first. */
export function findDue(turn: Turn): Promise<Cell[]> {
  return database().$queryRaw`
    SELECT "columnId", "userId" ${queued(turn)} AND ${DUE_AT} <= now()
    ORDER BY tries, score IS NOT NULL, "nextTryAt", "columnId", "userId" LIMIT 500`;
}

export function nextDue(turn: Turn): Prisma.Sql {
  return Prisma.sql`(SELECT min(${DUE_AT}) ${queued(turn)})`;
}

export interface Try {
  /** Fixed under the lease, so the LMS refuses the score of a process that stalls and sends it after a newer one. */
  stampedAt: Date;
  wasUnsure: boolean;
  /** Another LMS user, who still has this student's grade. */
  strayAt: string | null;
}

/** Undefined if nothing is owed after all. From here until an answer comes, nobody knows what the cell holds. */
export async function beginTry(turn: Turn, cell: Cell): Promise<Try | undefined> {
  const [begun] = await database().$queryRaw<Try[]>`
    UPDATE "LmsGrade" g SET unsure = true, "stampedAt" = date_trunc('milliseconds', now()) FROM "LmsGrade" before
    WHERE ${at(turn, cell)} AND ${IS_OWED} AND before."columnId" = g."columnId" AND before."userId" = g."userId"
    RETURNING g."stampedAt", before.unsure AS "wasUnsure", CASE WHEN ${IS_STRAY} THEN g."sentTo" END AS "strayAt"`;
  return begun;
}

export async function recordSent(turn: Turn, cell: Cell): Promise<void> {
  await database().$executeRaw`
    UPDATE "LmsGrade" g SET "sentScore" = score, "sentMaxScore" = "maxScore", "sentTo" = subject, "sentAt" = now(),
      unsure = false, tries = 0, fault = NULL
    WHERE ${at(turn, cell)}`;
}

/** A refusal may pass too, as when the assignment is published in the LMS. */
export async function recordRefusal(turn: Turn, cell: Cell, { wasUnsure }: Try, fault: string): Promise<void> {
  await database().$executeRaw`
    UPDATE "LmsGrade" g SET unsure = ${wasUnsure}, tries = tries + 1, fault = ${storableText(fault)},
      "nextTryAt" = CASE WHEN tries + 1 < ${MAX_TRIES} THEN now() + interval '1 minute' * power(2, tries) END
    WHERE ${at(turn, cell)}`;
}

/** After an outage the grade goes to the back, in case it was the cause. It is never given up for that. */
export async function requeue(turn: Turn, cell: Cell): Promise<void> {
  await database().$executeRaw`UPDATE "LmsGrade" g SET "nextTryAt" = now() WHERE ${at(turn, cell)}`;
}
