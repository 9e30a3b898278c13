import type { Actor } from "../accounts/users.ts";
import { requireAssignment } from "../assignments/access.ts";
import { isStaff } from "../courses/access.ts";
import { formatTime } from "../deadlines/format-time.ts";
import { requireRoomInQueue } from "../limits/unfinished.ts";
import { enqueueResults, offerToQueue } from "../queue/grading-queue.ts";
import { priorityFor } from "../queue/priority.ts";
import { Refusal } from "../refusal.ts";
import { transactionInTurn } from "../storage/database.ts";
import { requireAttemptLeft } from "./attempts.ts";
import { checkSource } from "./check-source.ts";
import { checkIdempotencyKey, findRepeated } from "./repeats.ts";

/**
 * Records a submission and asks for it to be graded. Returns its id, which for a repeated request is the same again.
 * No deadline or limit applies to staff.
 */
export async function submit(
  actor: Actor,
  assignmentId: string,
  source: string,
  receivedAt = new Date(),
  idempotencyKey?: string,
): Promise<string> {
  const { assignment, role, terms: ownTerms } = await requireAssignment(actor, assignmentId, "member");
  const [suite] = assignment.suiteVersions;
  if (!suite) throw new Refusal("conflict", "This assignment has no published tests yet.");
  checkSource(source);
  checkIdempotencyKey(idempotencyKey);
  const terms = isStaff(role) ? null : ownTerms;

  const cell = { assignmentId: assignment.id, userId: actor.id };
  const request = { ...cell, source, receivedAt, idempotencyKey };
  // One at a time for each person, so that each sees those before it: as repeats, as attempts, and for its priority.
  const { id, waiting } = await transactionInTurn(`submit ${actor.id}`, async (transaction) => {
    const repeated = await findRepeated(transaction, request);
    if (repeated) return { id: repeated, waiting: [] };
    if (terms?.isClosed(receivedAt.getTime())) {
      throw new Refusal("conflict", `This assignment closed on ${formatTime(terms.closesAt!, terms.timeZone)}.`);
    }
    if (terms?.attemptLimit) await requireAttemptLeft(transaction, cell, terms.attemptLimit);
    const priority = await priorityFor(transaction, actor.id, "submission");
    await requireRoomInQueue(transaction, actor.id, priority);
    const { id } = await transaction.submission.create({ data: request, select: { id: true } });
    const result = await transaction.result.create({
      data: { submissionId: id, suiteVersionId: suite.id, counts: true, priority },
      select: { id: true, priority: true },
    });
    return { id, waiting: [result] };
  });
  await offerToQueue(enqueueResults(waiting));
  return id;
}
