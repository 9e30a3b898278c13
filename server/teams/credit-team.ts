// Attempts are counted for each person, over all submissions that are theirs. A team's submission uses one of each
// member's, and passes over a member who has none left. So no change of teams gives anybody more than their limit.
import type { AssignmentRow } from "../access/assignments.ts";
import { findUsedAttempts } from "../grading/attempts.ts";
import { takeAdvisoryLock, type Transaction } from "../storage/database.ts";
import type { Submission } from "../storage/generated/client.ts";
import { findTeamOf, keepTeams, type PresentTeam, type Seated } from "./teammates.ts";

/** The sender's team. Until the transaction ends, it stays as it is, and none of its other members can submit. */
export async function holdTeam(
  transaction: Transaction,
  assignment: AssignmentRow,
  senderId: string,
): Promise<PresentTeam | null> {
  if (assignment.teamMode === "none") return null;
  await keepTeams(transaction, assignment.id);
  const team = await findTeamOf(transaction, assignment, senderId);
  if (team) await takeAdvisoryLock(transaction, `submit for team ${team.id}`);
  return team;
}

export async function withAttemptLeft(reader: Transaction, assignmentId: string, people: Seated[]): Promise<Seated[]> {
  const limited = people.filter(({ terms }) => terms.attemptLimit !== null).map(({ id }) => id);
  const used = limited.length > 0 ? await findUsedAttempts(reader, assignmentId, limited) : [];
  return people.filter(
    ({ id, terms }) => used.filter(({ userId }) => userId === id).length < (terms.attemptLimit ?? Infinity),
  );
}

/**
 * A member for whom the assignment has closed is credited too. It does not count for them then, but it will if they
 * are given an extension.
 */
export async function creditTeam(
  transaction: Transaction,
  team: PresentTeam,
  {
    id: submissionId,
    assignmentId,
    userId,
    receivedAt,
  }: Pick<Submission, "id" | "assignmentId" | "userId" | "receivedAt">,
): Promise<void> {
  const others = team.members.filter(({ id }) => id !== userId);
  const credited = await withAttemptLeft(transaction, assignmentId, others);
  await transaction.credit.createMany({
    data: credited.map(({ id }) => ({ submissionId, userId: id, assignmentId, receivedAt, teamId: team.id })),
  });
}
