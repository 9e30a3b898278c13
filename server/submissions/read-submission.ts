import type { GradeReport } from "../../grader/suite/report.ts";
import type { Actor } from "../accounts/users.ts";
import { isStaff, requireRole } from "../courses/access.ts";
import { notFound } from "../refusal.ts";
import { database } from "../storage/database.ts";
import { checkedId } from "../storage/storable.ts";
import { staffReport, studentReport, type SubmissionView } from "./views.ts";

const NOT_GRADED = "The grader could not finish this submission, so it has no score.";

/** A submission with the result that counts, for its author or the course's staff. */
export async function readSubmission(actor: Actor, id: string): Promise<SubmissionView> {
  const result = await database().result.findFirst({
    where: { submissionId: checkedId(id, "submission"), counts: true },
    include: {
      submission: { include: { assignment: { select: { courseId: true } } } },
      suiteVersion: { select: { version: true } },
    },
  });
  if (!result) throw notFound("submission");
  const { submission, status } = result;
  const staff = isStaff(await requireRole(actor, submission.assignment.courseId, "member", "submission"));
  if (!staff && submission.userId !== actor.id) throw notFound("submission");

  const received = {
    id,
    assignmentId: submission.assignmentId,
    receivedAt: submission.receivedAt.toISOString(),
    source: submission.source,
    suiteVersion: result.suiteVersion.version,
  };
  if (status === "graded") {
    const report = result.report as unknown as GradeReport;
    return { ...received, status, ...(staff ? staffReport(report) : studentReport(report)) };
  }
  if (status === "error") {
    // A fault's text may quote a hidden test.
    const more = staff ? result.fault : "Submit again, and tell the course's staff if it happens again.";
    return { ...received, status, message: `${NOT_GRADED} ${more}` };
  }
  return { ...received, status };
}
