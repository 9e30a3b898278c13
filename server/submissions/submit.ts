import type { Actor } from "../accounts/users.ts";
import { requireAssignment } from "../assignments/access.ts";
import { isStaff } from "../courses/access.ts";
import { formatTime } from "../deadlines/format-time.ts";
import { loadTerms } from "../deadlines/load-terms.ts";
import { enqueue, offerToQueue } from "../queue/grading-queue.ts";
import { priorityFor } from "../queue/priority.ts";
import { Refusal } from "../refusal.ts";
import { database } from "../storage/database.ts";
import { reserveAttempt } from "./attempts.ts";
import { checkSource } from "./check-source.ts";

/** Records a submission and asks for it to be graded. Returns its id. No deadline or limit applies to staff. */
export async function submit(
  actor: Actor,
  assignmentId: string,
  source: string,
  receivedAt = new Date(),
): Promise<string> {
  const { assignment, role } = await requireAssignment(actor, assignmentId, "member");
  const [suite] = assignment.suiteVersions;
  if (!suite) throw new Refusal("conflict", "This assignment has no published tests yet.");
  checkSource(source);
  const terms = isStaff(role) ? null : await loadTerms(assignment, actor.id);
  if (terms?.isClosed(receivedAt.getTime())) {
    throw new Refusal("conflict", `This assignment closed on ${formatTime(terms.closesAt!, terms.timeZone)}.`);
  }

  const cell = { assignmentId: assignment.id, userId: actor.id };
  const { id, results } = await database().$transaction(
    async (transaction) => {
      if (terms?.attemptLimit) await reserveAttempt(transaction, cell, terms.attemptLimit);
      const result = { suiteVersionId: suite.id, counts: true, priority: await priorityFor(transaction, actor.id) };
      return transaction.submission.create({
        data: { ...cell, source, receivedAt, results: { create: result } },
        select: { id: true, results: { select: { id: true } } },
      });
    },
    { maxWait: 30_000, timeout: 30_000 },
  );
  await offerToQueue(enqueue([results[0].id]));
  return id;
}
