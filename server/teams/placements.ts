// The one way in which people change teams. It touches no submission and no credit, so it moves no grade.
import type { Transaction } from "../storage/database.ts";

export const MAX_NAME_LENGTH = 80;

/** The name of the team that each person is to be in, by their id. Null for none. */
export type Placements = Map<string, string | null>;

/** Names that differ only in case are one team's. */
export function teamKey(name: string): string {
  return name.toLowerCase();
}

/** The name of each person's team, by their id. Dropped members too. */
export async function readPlacements(reader: Transaction, assignmentId: string): Promise<Map<string, string>> {
  const rows = await reader.$queryRaw<{ name: string; userIds: string }[]>`
    SELECT name, (SELECT string_agg("userId"::text, ',') FROM "TeamMember" WHERE "teamId" = t.id) AS "userIds"
    FROM "Team" t WHERE "assignmentId" = ${assignmentId}::uuid`;
  return new Map(rows.flatMap(({ name, userIds }) => userIds.split(",").map((id) => [id, name] as const)));
}

/**
 * Makes the teams that are missing, and removes those that are left empty. A founder's team forms around them, so their
 * invitations stay. The caller holds the teams' lock.
 */
export async function place(
  transaction: Transaction,
  assignmentId: string,
  placements: Placements,
  founderId?: string,
): Promise<void> {
  const readIds = async (): Promise<Map<string, string>> => {
    const teams = await transaction.team.findMany({ where: { assignmentId } });
    return new Map(teams.map(({ id, name }) => [teamKey(name), id]));
  };
  const seats = [...placements].flatMap(([userId, name]) => (name === null ? [] : { userId, name }));
  const known = await readIds();
  const missing = new Map(seats.flatMap(({ name }) => (known.has(teamKey(name)) ? [] : [[teamKey(name), name]])));
  await transaction.team.createMany({ data: [...missing.values()].map((name) => ({ assignmentId, name })) });
  const ids = missing.size > 0 ? await readIds() : known;
  const moved = { in: [...placements.keys()] };
  await transaction.teamMember.deleteMany({ where: { assignmentId, userId: moved } });
  await transaction.teamMember.createMany({
    data: seats.map(({ userId, name }) => ({ assignmentId, userId, teamId: ids.get(teamKey(name))! })),
  });
  // An invitation was to the team that its sender was in.
  await transaction.teamInvitation.deleteMany({ where: { assignmentId, senderId: { ...moved, not: founderId } } });
  await transaction.team.deleteMany({ where: { assignmentId, members: { none: {} } } });
}
