import type { AssignmentRow } from "../access/assignments.ts";
import { readPartnerDays } from "../access/partners.ts";
import { database } from "../storage/database.ts";
import { Terms } from "../terms/terms.ts";

export async function loadTerms(assignment: AssignmentRow, userId: string): Promise<Terms> {
  const extension = await database().extension.findUnique({
    where: { assignmentId_userId: { assignmentId: assignment.id, userId } },
  });
  return new Terms(assignment, assignment.course.timeZone, extension, await readPartnerDays(assignment, userId));
}
