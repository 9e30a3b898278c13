// Joining a team brings none of its earlier work. Staff may hand that on, as when teams were set up late.
import { count } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { OWNED_SUBMISSIONS } from "../access/credits.ts";
import { audited, type Review } from "../audit/audited.ts";
import { costsAttempt } from "../grading/attempts.ts";
import { GRADING_STATUS, type GradingStatus } from "../grading/status.ts";
import { notFound } from "../refusal.ts";
import { COUNTING_RESULT } from "../storage/counting-result.ts";
import type { Transaction } from "../storage/database.ts";
import type { Credit } from "../storage/generated/client.ts";
import { checkedId } from "../storage/storable.ts";
import { findSeated, lockTeams, type PresentTeam } from "./teammates.ts";

interface Work {
  id: string;
  receivedAt: Date;
  owners: string[];
  /** The teams through which it was credited. */
  teamIds: string[];
  status: GradingStatus;
  rejected: boolean;
}

export async function shareEarlierWork(
  actor: Actor,
  assignmentId: string,
  teamId: string,
  review?: Review,
): Promise<{ credits: number }> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const { id, courseId, title } = assignment;
  return audited(
    actor,
    courseId,
    async (transaction, record) => {
      await lockTeams(transaction, id);
      const team = await transaction.team.findUnique({
        where: { id: checkedId(teamId, "team"), assignmentId: id },
        include: { members: true },
      });
      if (!team) throw notFound("team");
      const userIds = team.members.map(({ userId }) => userId);
      const members = await findSeated(transaction, assignment, userIds);
      const credits = await findMissingCredits(transaction, id, [{ ...team, members }]);
      if (credits.length === 0) return { credits: 0 };
      await transaction.credit.createMany({ data: credits });
      const shared = count(new Set(credits.map(({ submissionId }) => submissionId)).size, "earlier submission");
      record({
        action: "team.share",
        summary: `Shared ${shared} to ${title} within ${team.name}.`,
        details: { assignmentId: id, credits: credits.map(({ submissionId, userId }) => ({ submissionId, userId })) },
      });
      return { credits: credits.length };
    },
    review,
  );
}

/**
 * What sharing would give: to each member, the newest of the team's work for which they have attempts left. That is what
 * was sent for this team, or belongs to nobody outside it. So a student who was moved brings none of another team's.
 */
export async function findMissingCredits(
  reader: Transaction,
  assignmentId: string,
  teams: PresentTeam[],
): Promise<Credit[]> {
  const userIds = teams.flatMap(({ members }) => members.map(({ id }) => id));
  const rows = await reader.$queryRaw<Work[]>`
    SELECT s.id, s."receivedAt", ${GRADING_STATUS} AS status, r.rejected,
      s."userId"::text || ARRAY(SELECT "userId"::text FROM "Credit" WHERE "submissionId" = s.id) AS owners,
      ARRAY(SELECT "teamId"::text FROM "Credit" WHERE "submissionId" = s.id AND "teamId" IS NOT NULL) AS "teamIds"
    FROM "Submission" s, ${COUNTING_RESULT} r, LATERAL (SELECT status FROM "Job" WHERE id = r.id OFFSET 0) j
    WHERE s.id = ANY(ARRAY(
      SELECT id FROM ${OWNED_SUBMISSIONS} own
      WHERE "assignmentId" = ${assignmentId}::uuid AND "userId" = ANY(${userIds}::uuid[])
      UNION SELECT "submissionId" FROM "Credit" WHERE "teamId" = ANY(${teams.map(({ id }) => id)}::uuid[])))
    ORDER BY s."receivedAt" DESC, s.id DESC`;
  const attempts = rows.filter(costsAttempt);
  return teams.flatMap(({ id: teamId, members }) => {
    const isMember = (userId: string): boolean => members.some(({ id }) => id === userId);
    const teamWork = attempts.filter(({ owners, teamIds }) => teamIds.includes(teamId) || owners.every(isMember));
    return members.flatMap(({ id: userId, terms }) => {
      const used = attempts.filter(({ owners }) => owners.includes(userId)).length;
      return teamWork
        .filter(({ owners, receivedAt }) => !owners.includes(userId) && !terms.isClosed(receivedAt.getTime()))
        .slice(0, Math.max(0, (terms.attemptLimit ?? Infinity) - used))
        .map(({ id: submissionId, receivedAt }) => ({ submissionId, userId, assignmentId, receivedAt, teamId }));
    });
  });
}
