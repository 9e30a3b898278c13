// What the staff's changes to a submission's marking have in common.
import type { Actor } from "../access/actor.ts";
import type { AssignmentRow } from "../access/assignments.ts";
import { ownersOf, submissionsOf } from "../access/credits.ts";
import { checkClearance } from "../access/roles.ts";
import { requireSubmission } from "../access/submissions.ts";
import { findMembers } from "../courses/members.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { Mark } from "../storage/generated/client.ts";

export interface MarkedWork {
  assignment: AssignmentRow;
  /** The people whose the submission is, beginning with its sender. */
  owners: string[];
  /** The submissions that are all these people's, itself among them. Marks on any of them are in their grades. */
  submissionIds: string[];
}

export async function requireMarkedWork(actor: Actor, submissionId: string): Promise<MarkedWork> {
  const { assignment, role } = await requireSubmission(actor, submissionId);
  checkClearance(role, "staff");
  const owners = (await ownersOf([submissionId])).get(submissionId)!;
  const lists = await Promise.all(owners.map((userId) => submissionsOf(assignment.id, userId)));
  return { assignment, owners, submissionIds: lists[0].filter((id) => lists.every((list) => list.includes(id))) };
}

export type StandingMark = Mark & { marker: { name: string } };

/** By criterion, the mark that was given last on any of these. `grades/read-marks.ts` chooses in the same way. */
export async function findStandingMarks(
  submissionIds: string[],
  reader: Transaction = database(),
): Promise<Map<string, StandingMark>> {
  const marks = await reader.mark.findMany({
    where: { submissionId: { in: submissionIds } },
    orderBy: [{ givenAt: "asc" }, { id: "asc" }],
    include: { marker: { select: { name: true } } },
  });
  return new Map(marks.map((mark) => [mark.criterionId, mark]));
}

/** For the audit log: such as "the work of Ada (ada@example.edu)", or "12 submissions". */
export async function describeWork(reader: Transaction, courseId: string, submissionIds: string[]): Promise<string> {
  if (submissionIds.length !== 1) return `${submissionIds.length} submissions`;
  const userIds = (await ownersOf(submissionIds, reader)).get(submissionIds[0]);
  const members = await findMembers(courseId, { userIds }, reader);
  return `the work of ${members.map(({ name, email }) => `${name} (${email})`).join(", ")}`;
}
