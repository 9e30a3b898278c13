// One process at a time has a course's turn, by a lease on its `GradeReturn`. So its scores go one by one, in order.
import { randomUUID } from "node:crypto";
import { database } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { storableText } from "../storage/storable.ts";

export interface Turn {
  contextId: string;
  courseId: string;
  holder: string;
  /** Whether the grades may have moved since they were last compared. */
  mustCompare: boolean;
  /** False during a back-off. */
  mayAsk: boolean;
  /** Whether the last turn that asked the LMS met an outage. */
  hasFailed: boolean;
}

/** It is renewed for each score, and outlasts the four requests that one may take. */
const LEASE = Prisma.raw("interval '1 minute'");
const MAX_BACK_OFF = Prisma.raw("interval '15 minutes'");
const HAS_CHANGED = Prisma.sql`EXISTS (SELECT FROM "GradeChange" WHERE "courseId" = c."courseId")`;

/** A condition for each write, so that a process that has lost its lease changes nothing. */
export function isHeld({ contextId, holder }: Turn): Prisma.Sql {
  return Prisma.sql`EXISTS (SELECT FROM "GradeReturn" WHERE "contextId" = ${contextId}::uuid AND holder = ${holder}::uuid)`;
}

/** Gives new links their row, and drops the changes of courses that are no longer linked. */
export async function followLinks(): Promise<void> {
  await database().$executeRaw`
    WITH dropped AS (
      DELETE FROM "GradeChange" g WHERE NOT EXISTS (SELECT FROM "LtiContext" WHERE "courseId" = g."courseId"))
    INSERT INTO "GradeReturn" ("contextId")
    SELECT id FROM "LtiContext" c WHERE NOT EXISTS (SELECT FROM "GradeReturn" WHERE "contextId" = c.id)
    ON CONFLICT DO NOTHING`;
}

/** Takes the course with work to do that has waited longest. Its changes become `compareAt`, which outlives a crash. */
export async function takeTurn(): Promise<Turn | undefined> {
  const [turn] = await database().$queryRaw<Turn[]>`
    WITH next AS (
      SELECT r."contextId", c."courseId", ${HAS_CHANGED} AS changed
      FROM "GradeReturn" r JOIN "LtiContext" c ON c.id = r."contextId"
      WHERE r."heldUntil" <= now() AND (r."compareAt" <= now() OR r."sendAt" <= now() OR ${HAS_CHANGED})
      ORDER BY r."heldUntil" LIMIT 1 FOR NO KEY UPDATE OF r SKIP LOCKED
    ), taken AS (DELETE FROM "GradeChange" WHERE "courseId" = (SELECT "courseId" FROM next))
    UPDATE "GradeReturn" r
    SET holder = ${randomUUID()}::uuid, "heldUntil" = now() + ${LEASE},
      "changedAt" = CASE WHEN changed THEN now() ELSE "changedAt" END,
      "compareAt" = CASE WHEN changed THEN least("compareAt", now() - interval '1 second') ELSE "compareAt" END
    FROM next WHERE r."contextId" = next."contextId"
    RETURNING r."contextId", "courseId", holder, "compareAt" <= now() AS "mustCompare",
      coalesce("retryAt" <= now(), true) AS "mayAsk", fault IS NOT NULL AS "hasFailed"`;
  return turn;
}

/** False if the turn is no longer this process's. */
async function update({ contextId, holder }: Turn, changes: Prisma.Sql): Promise<boolean> {
  const count = await database().$executeRaw`
    UPDATE "GradeReturn" SET ${changes} WHERE "contextId" = ${contextId}::uuid AND holder = ${holder}::uuid`;
  return count > 0;
}

export function renewTurn(turn: Turn): Promise<boolean> {
  return update(turn, Prisma.sql`"heldUntil" = now() + ${LEASE}`);
}

/** A quiet course is still compared, ever more seldom. That finds new columns in the LMS, and changes with no trigger. */
export async function noteCompared(turn: Turn, changesAt: number): Promise<void> {
  const quiet = Prisma.sql`least(greatest(now() - "changedAt", interval '1 minute'), interval '1 day')`;
  const deadline = Number.isFinite(changesAt) ? new Date(changesAt).toISOString() : null;
  await update(turn, Prisma.sql`"compareAt" = least(now() + ${quiet}, ${deadline}::timestamptz)`);
}

export async function noteOutage(turn: Turn, fault: string): Promise<void> {
  const backOff = Prisma.sql`least(interval '5 seconds' * power(2, least(failures, 10)), ${MAX_BACK_OFF})`;
  await update(
    turn,
    Prisma.sql`failures = failures + 1, fault = ${storableText(fault)}, "retryAt" = now() + ${backOff}`,
  );
}

export async function noteRecovery(turn: Turn): Promise<void> {
  await update(turn, Prisma.sql`failures = 0, fault = NULL, "retryAt" = NULL`);
}

/** `nextDue` gives the time at which the course's first grade may be sent. */
export async function endTurn(turn: Turn, nextDue: Prisma.Sql, restMs: number): Promise<void> {
  await update(
    turn,
    Prisma.sql`holder = NULL, "heldUntil" = now() + ${Math.floor(restMs)}::int * interval '1 millisecond',
      "sendAt" = coalesce("retryAt", ${nextDue})`,
  );
}
