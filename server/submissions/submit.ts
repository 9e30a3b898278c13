import { languageOf } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { checkNotArchived } from "../access/archive.ts";
import { requireAssignment } from "../access/assignments.ts";
import { isStaff } from "../access/roles.ts";
import { requireAttemptLeft } from "../grading/attempts.ts";
import { requireLanguage } from "../grading/require-language.ts";
import { offerToQueue } from "../queue/job-queue.ts";
import { Refusal } from "../refusal.ts";
import { checkSource } from "../sources.ts";
import { transactionWithLock } from "../storage/database.ts";
import { creditTeam, holdTeam } from "../teams/credit-team.ts";
import { formatTime } from "../terms/format-time.ts";
import { requireRoomInQueue } from "./queue-limit.ts";
import { checkIdempotencyKey, findRepeated } from "./repeats.ts";
import { createFirstResult } from "./results.ts";

/**
 * Records a submission and asks for it to be graded. Returns its id, which for a repeated request is the same again.
 * No deadline, limit or team applies to staff.
 */
export async function submit(
  actor: Actor,
  assignmentId: string,
  sent: string,
  receivedAt = new Date(),
  idempotencyKey?: string,
): Promise<string> {
  const { assignment, role, terms: ownTerms, archived } = await requireAssignment(actor, assignmentId, "member");
  const [suite] = assignment.suiteVersions;
  if (!suite) throw new Refusal("conflict", "This assignment has no published tests yet.");
  const source = checkSource(sent);
  checkIdempotencyKey(idempotencyKey);
  const terms = isStaff(role) ? null : ownTerms;

  const cell = { assignmentId: assignment.id, userId: actor.id };
  const request = { ...cell, source, receivedAt, idempotencyKey };
  // One person's submits are serialised, so that the checks for repeats, attempts and room see the earlier ones.
  const { id, waiting } = await transactionWithLock(`submit ${actor.id}`, async (transaction) => {
    const repeated = await findRepeated(transaction, request);
    if (repeated) return { id: repeated, waiting: [] };
    checkNotArchived({ archived });
    requireLanguage(assignment, languageOf(source));
    if (terms?.isClosed(receivedAt.getTime())) {
      throw new Refusal("conflict", `This assignment closed on ${formatTime(terms.closesAt!, terms.timeZone)}.`);
    }
    const team = terms && (await holdTeam(transaction, assignment, actor.id));
    if (terms?.attemptLimit) await requireAttemptLeft(transaction, cell, terms.attemptLimit);
    await requireRoomInQueue(transaction, actor.id);
    const { id } = await transaction.submission.create({ data: request, select: { id: true } });
    if (team) await creditTeam(transaction, team, { id, ...request });
    return { id, waiting: [await createFirstResult(transaction, { id, ...cell }, suite.id)] };
  });
  await offerToQueue(waiting);
  return id;
}
