import type { Visibility } from "../../grader/formats.ts";
import { notFound } from "../refusal.ts";
import { database } from "../storage/database.ts";
import type { Submission } from "../storage/generated/client.ts";
import { checkedId } from "../storage/storable.ts";
import type { Actor } from "./actor.ts";
import { requireAssignment, type AssignmentAccess } from "./assignments.ts";
import { isOwner } from "./credits.ts";
import { isStaff } from "./roles.ts";

interface SubmissionAccess extends AssignmentAccess {
  submission: Submission;
  /** The least visible kind of test that the actor may see. */
  sight: Visibility;
}

/** Only those whose it is and the course's staff may read a submission. Anyone else gets "not found". */
export async function requireSubmission(actor: Actor, id: string): Promise<SubmissionAccess> {
  const submission = await database().submission.findUnique({ where: { id: checkedId(id, "submission") } });
  if (!submission) throw notFound("submission");
  const access = await requireAssignment(actor, submission.assignmentId, "member", "submission");
  if (isStaff(access.role)) return { ...access, submission, sight: "hidden" };
  if (!(await isOwner(actor.id, submission))) throw notFound("submission");
  return { ...access, submission, sight: access.terms.sight(Date.now()) };
}
