import type { GradeReport } from "../../grader/suite/report.ts";
import type { Visibility } from "../../grader/suite/visibility.ts";
import type { Actor } from "../accounts/users.ts";
import { requireAssignment, type AssignmentRow } from "../assignments/access.ts";
import { isStaff, type Role } from "../courses/access.ts";
import { loadTerms } from "../deadlines/load-terms.ts";
import { placeInQueue } from "../queue/priority.ts";
import { notFound } from "../refusal.ts";
import { database } from "../storage/database.ts";
import type { Submission } from "../storage/generated/client.ts";
import { checkedId } from "../storage/storable.ts";
import { runningView, staffReport, studentReport, type SubmissionView } from "./views.ts";

const NOT_GRADED = "The grader could not finish this submission, so it has no score and costs no attempt.";

interface SubmissionAccess {
  submission: Submission;
  assignment: AssignmentRow;
  role: Role;
  /** How far into the tests the actor sees. */
  sight: Visibility;
}

/** A submission exists for its author and the course's staff. */
export async function requireSubmission(actor: Actor, id: string): Promise<SubmissionAccess> {
  const submission = await database().submission.findUnique({ where: { id: checkedId(id, "submission") } });
  if (!submission) throw notFound("submission");
  const { assignment, role } = await requireAssignment(actor, submission.assignmentId, "member", "submission");
  if (isStaff(role)) return { submission, assignment, role, sight: "hidden" };
  if (submission.userId !== actor.id) throw notFound("submission");
  return { submission, assignment, role, sight: (await loadTerms(assignment, actor.id)).sight(Date.now()) };
}

/** With the result that counts. Staff may name another of its results. */
export async function readSubmission(actor: Actor, id: string, resultId?: string | null): Promise<SubmissionView> {
  const { submission, role, sight } = await requireSubmission(actor, id);
  const staff = isStaff(role);
  if (resultId && !staff) throw notFound("result");
  const result = await database().result.findFirst({
    where: { submissionId: id, ...(resultId ? { id: checkedId(resultId, "result") } : { counts: true }) },
    include: { suiteVersion: { select: { version: true } } },
  });
  if (!result) throw notFound("result");

  const { status } = result;
  const received = {
    id,
    assignmentId: submission.assignmentId,
    receivedAt: submission.receivedAt.toISOString(),
    source: submission.source,
    suiteVersion: result.suiteVersion.version,
  };
  if (status === "graded") {
    const report = result.report as unknown as GradeReport;
    return { ...received, status, ...(staff ? staffReport(report) : studentReport(report, sight)) };
  }
  if (status === "error") {
    // A fault's text may quote a hidden test.
    const more = staff ? result.fault : "Submit again, and tell the course's staff if it happens again.";
    return { ...received, status, message: `${NOT_GRADED} ${more}` };
  }
  if (status === "queued") return { ...received, status, place: result.regradeId ? null : await placeInQueue(id) };
  const { suite } = await database().suiteVersion.findUniqueOrThrow({ where: { id: result.suiteVersionId } });
  return { ...received, ...runningView(result.progress, suite, sight) };
}
