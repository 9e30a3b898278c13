import type { Actor } from "../access/actor.ts";
import { isStaff } from "../access/roles.ts";
import { requireSubmission } from "../access/submissions.ts";
import { GRADING_STATUS, type GradingStatus } from "../grading/status.ts";
import { gradedCode, gradedView, runningView, type SubmissionView } from "../grading/views.ts";
import { STRANDED } from "../jobs/live-workers.ts";
import { placeInQueue } from "../jobs/order.ts";
import { notFound } from "../refusal.ts";
import { database } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { checkedId } from "../storage/storable.ts";

const NOT_GRADED = "The grader could not finish this submission, so it has no score and costs no attempt.";

interface StoredResult {
  status: GradingStatus;
  regradeId: string | null;
  report: unknown;
  progress: unknown;
  fault: string | null;
  stranded: boolean;
  version: number;
  suite: unknown;
}

/** With the result that counts. Staff may name another of its results. */
export async function readSubmission(actor: Actor, id: string, resultId?: string | null): Promise<SubmissionView> {
  const { submission, role, sight } = await requireSubmission(actor, id);
  const staff = isStaff(role);
  if (resultId && !staff) throw notFound("result");
  const result = await requireResult(id, resultId);
  const { status } = result;
  const graded = { source: submission.source, suite: result.suite };
  const received = {
    id,
    assignmentId: submission.assignmentId,
    receivedAt: submission.receivedAt.toISOString(),
    ...gradedCode(graded),
    suiteVersion: result.version,
  };
  if (status === "graded")
    return { ...received, ...gradedView(result.report, graded, staff ? "staff" : "student", sight) };
  if (status === "error") {
    // A fault's text may quote a hidden test.
    const more = staff ? result.fault : "Submit again, and tell the course's staff if it happens again.";
    return { ...received, status, message: `${NOT_GRADED} ${more}` };
  }
  if (status === "queued" && result.stranded) return { ...received, status, place: null, waitsForJdk: true };
  if (status === "queued") return { ...received, status, place: result.regradeId ? null : await placeInQueue(id) };
  return { ...received, ...runningView(result.progress, graded, sight) };
}

/** One query, so that the result and its job are read at the same instant. */
async function requireResult(submissionId: string, resultId?: string | null): Promise<StoredResult> {
  const isWanted = resultId ? Prisma.sql`r.id = ${checkedId(resultId, "result")}::uuid` : Prisma.sql`r.counts`;
  const [result] = await database().$queryRaw<StoredResult[]>`
    SELECT ${GRADING_STATUS} AS status, r."regradeId", r.report, j.progress, j.fault, v.version, v.suite,
      ${STRANDED} AS stranded
    FROM "Result" r JOIN "Job" j ON j.id = r.id JOIN "SuiteVersion" v ON v.id = r."suiteVersionId"
    WHERE r."submissionId" = ${submissionId}::uuid AND ${isWanted}`;
  if (!result) throw notFound("result");
  return result;
}
