// Who has which submission open. It only steers colleagues apart: what keeps a mark from being overwritten is in marks/.
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { parseInput } from "../input.ts";
import { notFound } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { checkedId } from "../storage/storable.ts";

/** Longer than the minute to which a browser slows the timers of a tab in the background. */
const FRESH_SINCE = Prisma.sql`now() - interval '90 seconds'`;

export interface Presence {
  /** The names of the other staff who have the submission open. */
  colleagues: string[];
}

const presenceSchema = z.strictObject({ submissionId: z.string(), open: z.boolean() });

/** Says that the actor has a submission open, or no longer has. */
export async function reportPresence(actor: Actor, assignmentId: string, input: unknown): Promise<Presence> {
  const { id } = (await requireAssignment(actor, assignmentId, "staff")).assignment;
  const { submissionId, open } = parseInput(presenceSchema, input);
  const submission = await database().submission.findUnique({
    where: { id: checkedId(submissionId, "submission"), assignmentId: id },
    select: { id: true },
  });
  if (!submission) throw notFound("submission");
  if (open) await markPresent(actor, submission.id);
  else {
    await database().$executeRaw`
      DELETE FROM "MarkingPresence"
      WHERE "userId" = ${actor.id}::uuid AND ("submissionId" = ${submission.id}::uuid OR "seenAt" < ${FRESH_SINCE})`;
  }
  return { colleagues: (await findColleagues(actor, id)).get(submission.id) ?? [] };
}

export async function markPresent(actor: Actor, submissionId: string, writer: Transaction = database()): Promise<void> {
  await writer.$executeRaw`
    INSERT INTO "MarkingPresence" VALUES (${submissionId}::uuid, ${actor.id}::uuid, now())
    ON CONFLICT ("submissionId", "userId") DO UPDATE SET "seenAt" = now()`;
}

/** By submission, the names of the other staff who have it open. The caller checks access. */
export async function findColleagues(
  actor: Actor,
  assignmentId: string,
  reader: Transaction = database(),
): Promise<Map<string, string[]>> {
  const rows = await reader.$queryRaw<{ id: string; names: string[] }[]>`
    SELECT s.id, array_agg(u.name ORDER BY u.name) AS names
    FROM "MarkingPresence" p JOIN "Submission" s ON s.id = p."submissionId" JOIN "User" u ON u.id = p."userId"
    WHERE s."assignmentId" = ${assignmentId}::uuid AND p."userId" <> ${actor.id}::uuid AND p."seenAt" >= ${FRESH_SINCE}
    GROUP BY s.id`;
  return new Map(rows.map(({ id, names }) => [id, names]));
}
