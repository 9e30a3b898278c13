// A student's view of their team. Of the roster it has only their teammates, and those who have invited them.
import type { AssignmentRow } from "../access/assignments.ts";
import { database } from "../storage/database.ts";
import { withAttemptLeft } from "./credit-team.ts";
import type { Teammate } from "./describe-team.ts";
import { findSeated, findTeamOf, type Seated } from "./teammates.ts";

export interface ReceivedInvitation {
  id: string;
  /** Names are not unique. */
  senderEmail: string;
  /** The names of all in the team that it leads to. */
  members: string[];
}

export interface OwnTeam {
  madeBy: "staff" | "students";
  /** The most members of a team that students form. */
  size: number;
  /** Null for a student who is in none. */
  name: string | null;
  teammates: Teammate[];
  /** From anybody in the team. */
  sent: { id: string; email: string }[];
  received: ReceivedInvitation[];
}

const MAX_RECEIVED = 20;

/** Undefined if the assignment has no teams. The caller checks access. */
export async function readOwnTeam(assignment: AssignmentRow, userId: string): Promise<OwnTeam | undefined> {
  const { id: assignmentId, teamMode, teamSize } = assignment;
  if (teamMode === "none") return undefined;
  const team = await findTeamOf(database(), assignment, userId);
  const members = team?.members ?? (await findSeated(database(), assignment, [userId]));
  const self = members.find(({ id }) => id === userId);
  if (!self) return undefined;
  const others = members.filter((member) => member !== self);
  const credited = await withAttemptLeft(database(), assignmentId, others);
  const now = Date.now();
  function shareOf(other: Seated): Teammate["share"] {
    if (!credited.includes(other)) return "no-attempts";
    if (other.terms.isClosed(now)) return "closed";
    return other.terms.daysLate(now) > self!.terms.daysLate(now) ? "later" : "full";
  }
  return {
    madeBy: teamMode,
    size: teamSize,
    name: team?.name ?? null,
    teammates: others.map((other) => ({ name: other.name, share: shareOf(other) })),
    ...(teamMode === "students" ? await readInvitations(assignment, self, members) : { sent: [], received: [] }),
  };
}

async function readInvitations(
  assignment: AssignmentRow,
  self: Seated,
  members: Seated[],
): Promise<Pick<OwnTeam, "sent" | "received">> {
  const [assignmentId, ids] = [assignment.id, members.map(({ id }) => id)];
  const [sent, toSelf] = await Promise.all([
    database().teamInvitation.findMany({
      where: { assignmentId, senderId: { in: ids } },
      orderBy: { id: "asc" },
      select: { id: true, email: true },
    }),
    database().teamInvitation.findMany({
      where: { assignmentId, email: self.email, senderId: { notIn: ids } },
      orderBy: { id: "desc" },
      take: MAX_RECEIVED,
    }),
  ]);
  const received: ReceivedInvitation[] = [];
  for (const { id, senderId } of toSelf) {
    const team = await findTeamOf(database(), assignment, senderId);
    const theirs = team?.members ?? (await findSeated(database(), assignment, [senderId]));
    const sender = theirs.find((member) => member.id === senderId);
    if (sender) received.push({ id, senderEmail: sender.email, members: theirs.map(({ name }) => name) });
  }
  return { sent, received };
}
