import { MAX_SOURCE_LENGTH } from "../../grader/language/limits.ts";
import type { Actor } from "../accounts/users.ts";
import { LATEST_SUITE } from "../assignments/suite-versions.ts";
import { requireRole } from "../courses/access.ts";
import { withDeadline } from "../deadline.ts";
import { log } from "../log.ts";
import { enqueue } from "../queue/grading-queue.ts";
import { notFound, Refusal } from "../refusal.ts";
import { database } from "../storage/database.ts";
import { checkedId, findUnstorable } from "../storage/storable.ts";

/** Records a submission and asks for it to be graded. Returns its id. */
export async function submit(actor: Actor, assignmentId: string, source: string): Promise<string> {
  const assignment = await database().assignment.findUnique({
    where: { id: checkedId(assignmentId, "assignment") },
    select: { courseId: true, suiteVersions: LATEST_SUITE },
  });
  if (!assignment) throw notFound("assignment");
  await requireRole(actor, assignment.courseId, "member", "assignment");
  checkSource(source);

  const { id, results } = await database().submission.create({
    data: {
      assignmentId,
      userId: actor.id,
      source,
      results: { create: { suiteVersionId: assignment.suiteVersions[0].id, counts: true } },
    },
    select: { id: true, results: { select: { id: true } } },
  });
  // The row is the record. If the queue is down, a worker finds the row later.
  await withDeadline(2000, enqueue([results[0].id])).catch((err: unknown) => {
    log.warn({ err, submissionId: id }, "the queue did not take a submission");
  });
  return id;
}

function checkSource(source: string): void {
  if (source.trim() === "") throw new Refusal("invalid", "The source is empty.");
  if (source.length > MAX_SOURCE_LENGTH) {
    const [length, limit] = [source.length, MAX_SOURCE_LENGTH].map((count) => count.toLocaleString("en"));
    throw new Refusal("too-large", `The source has ${length} characters, and the limit is ${limit}.`);
  }
  // Replacing the character would grade a program that the student did not write.
  const index = findUnstorable(source);
  if (index === -1) return;
  const lines = source.slice(0, index).split(/\r\n?|\n/);
  const what = source[index] === "\0" ? "a NUL character" : "half of a surrogate pair";
  throw new Refusal(
    "invalid",
    `Line ${lines.length}, column ${lines[lines.length - 1].length + 1} holds ${what}. Remove it, or save the file as UTF-8.`,
  );
}
