import type { GradeReport } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { isStaff } from "../access/roles.ts";
import { requireSubmission } from "../access/submissions.ts";
import { runningView, staffReport, studentReport, type SubmissionView } from "../grading/views.ts";
import { placeInQueue } from "../jobs/priority.ts";
import { notFound } from "../refusal.ts";
import { database } from "../storage/database.ts";
import { checkedId } from "../storage/storable.ts";

const NOT_GRADED = "The grader could not finish this submission, so it has no score and costs no attempt.";

/** With the result that counts. Staff may name another of its results. */
export async function readSubmission(actor: Actor, id: string, resultId?: string | null): Promise<SubmissionView> {
  const { submission, assignment, role, sight } = await requireSubmission(actor, id);
  const staff = isStaff(role);
  if (resultId && !staff) throw notFound("result");
  const result = await database().result.findFirst({
    where: { submissionId: id, ...(resultId ? { id: checkedId(resultId, "result") } : { counts: true }) },
  });
  if (!result) throw notFound("result");

  const { status, suiteVersionId } = result;
  const version =
    assignment.suiteVersions.find((latest) => latest.id === suiteVersionId) ??
    (await database().suiteVersion.findUniqueOrThrow({ where: { id: suiteVersionId }, select: { version: true } }));
  const received = {
    id,
    assignmentId: submission.assignmentId,
    receivedAt: submission.receivedAt.toISOString(),
    source: submission.source,
    suiteVersion: version.version,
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
  const { suite } = await database().suiteVersion.findUniqueOrThrow({
    where: { id: suiteVersionId },
    select: { suite: true },
  });
  return { ...received, ...runningView(result.progress, suite, sight) };
}
