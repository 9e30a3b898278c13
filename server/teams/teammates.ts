import type { AssignmentRow } from "../access/assignments.ts";
import { findMembers, type Member } from "../courses/members.ts";
import { takeAdvisoryLock, type Transaction } from "../storage/database.ts";
import { Terms } from "../terms/terms.ts";

export interface Seated extends Member {
  /** For their deadlines and attempts. Its `sight` does not wait for their partners. */
  terms: Terms;
}

export interface PresentTeam {
  id: string;
  name: string;
  /** By name, without those who were dropped or have joined the staff. */
  members: Seated[];
}

/** Names the lock that keeps an assignment's teams as they are. A change takes it alone, and submits share it. */
export function teamsLockKey(assignmentId: string): string {
  return `teams ${assignmentId}`;
}

export function lockTeams(transaction: Transaction, assignmentId: string): Promise<void> {
  return takeAdvisoryLock(transaction, teamsLockKey(assignmentId));
}

export async function keepTeams(transaction: Transaction, assignmentId: string): Promise<void> {
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock_shared(hashtextextended(${teamsLockKey(assignmentId)}, 0))`;
}

/** The caller checks access. */
export async function findTeamOf(
  reader: Transaction,
  assignment: AssignmentRow,
  userId: string,
): Promise<PresentTeam | null> {
  const [team] = await reader.$queryRaw<{ id: string; name: string; userIds: string[] }[]>`
    SELECT t.id, t.name, ARRAY(SELECT "userId"::text FROM "TeamMember" WHERE "teamId" = t.id) AS "userIds"
    FROM "TeamMember" m JOIN "Team" t ON t.id = m."teamId"
    WHERE m."assignmentId" = ${assignment.id}::uuid AND m."userId" = ${userId}::uuid`;
  return team ? { id: team.id, name: team.name, members: await findSeated(reader, assignment, team.userIds) } : null;
}

/** Those of these people who are enrolled students. */
export async function findSeated(reader: Transaction, assignment: AssignmentRow, userIds: string[]): Promise<Seated[]> {
  const members = await findMembers(assignment.courseId, { role: "student", droppedAt: null, userIds }, reader);
  const extensions = await reader.extension.findMany({
    where: { assignmentId: assignment.id, userId: { in: userIds } },
  });
  const extensionOf = new Map(extensions.map((extension) => [extension.userId, extension]));
  return members.map((member) => ({
    ...member,
    terms: new Terms(assignment, assignment.course.timeZone, extensionOf.get(member.id)),
  }));
}
