import type { Actor } from "../accounts/users.ts";
import { requireAssignment } from "../assignments/access.ts";
import { isStaff } from "../courses/access.ts";
import { formatTime } from "../deadlines/format-time.ts";
import { loadTerms } from "../deadlines/load-terms.ts";
import { requireRoomInQueue } from "../limits/unfinished.ts";
import { enqueue, offerToQueue } from "../queue/grading-queue.ts";
import { priorityFor } from "../queue/priority.ts";
import { Refusal } from "../refusal.ts";
import { database, takeTurn } from "../storage/database.ts";
import { reserveAttempt } from "./attempts.ts";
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
  const { assignment, role } = await requireAssignment(actor, assignmentId, "member");
  const [suite] = assignment.suiteVersions;
  if (!suite) throw new Refusal("conflict", "This assignment has no published tests yet.");
  checkSource(source);
  checkIdempotencyKey(idempotencyKey);
  const terms = isStaff(role) ? null : await loadTerms(assignment, actor.id);

  const cell = { assignmentId: assignment.id, userId: actor.id };
  const request = { ...cell, source, receivedAt, idempotencyKey };
  const { id, results } = await database().$transaction(
    async (transaction) => {
      // One at a time for each person, so that each sees those before it: as repeats, and for its priority.
      await takeTurn(transaction, `submit ${actor.id}`);
      const repeated = await findRepeated(transaction, request);
      if (repeated) return repeated;
      if (terms?.isClosed(receivedAt.getTime())) {
        throw new Refusal("conflict", `This assignment closed on ${formatTime(terms.closesAt!, terms.timeZone)}.`);
      }
      if (terms?.attemptLimit) await reserveAttempt(transaction, cell, terms.attemptLimit);
      const result = { suiteVersionId: suite.id, counts: true, priority: await priorityFor(transaction, actor.id) };
      await requireRoomInQueue(transaction, actor.id, result.priority);
      return transaction.submission.create({
        data: { ...request, results: { create: result } },
        select: { id: true, results: { select: { id: true } } },
      });
    },
    { maxWait: 30_000, timeout: 30_000 },
  );
  await offerToQueue(enqueue([results[0].id]));
  return id;
}
