// Students form teams: one invites an address, and whoever has it accepts. No answer says who is on the roster.
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { checkNotArchived } from "../access/archive.ts";
import { requireAssignment, type AssignmentRow } from "../access/assignments.ts";
import { coOwnersSql } from "../access/partners.ts";
import { isStaff } from "../access/roles.ts";
import { isEmail } from "../accounts/email.ts";
import { parseEdit, refuseStale } from "../edits.ts";
import { parseInput, shortText } from "../input.ts";
import { notFound, Refusal } from "../refusal.ts";
import { transactionWithLock, type Transaction } from "../storage/database.ts";
import { Prisma } from "../storage/generated/client.ts";
import { checkedId } from "../storage/storable.ts";
import { place, readPlacements, teamKey } from "./placements.ts";
import { lockRules } from "./team-rules.ts";
import { findSeated, findTeamOf, teamsLockKey, type Seated } from "./teammates.ts";

const MAX_INVITATIONS = 20;

const INVITATION = z.strictObject({
  email: shortText(254).toLowerCase().refine(isEmail, "Give an email address, such as name@example.edu"),
});

/** A student with their teammates. Without a team, it has no name and only them. */
interface Side {
  name: string | null;
  members: Seated[];
}

/** Inviting the same address again changes nothing. */
export function invite(actor: Actor, assignmentId: string, input: unknown): Promise<void> {
  return asStudent(actor, assignmentId, async (transaction, assignment) => {
    const { email } = parseInput(INVITATION, input);
    const { members } = await sideOf(transaction, assignment, actor.id);
    if (members.some((member) => member.email === email)) {
      const whose = email === actor.email ? "your own address" : "the address of one of your teammates";
      throw new Refusal("invalid", `That is ${whose}.`, "email");
    }
    if (members.length >= assignment.teamSize) throw full("Your", assignment);
    const own = { assignmentId: assignment.id, senderId: actor.id };
    if ((await transaction.teamInvitation.count({ where: { ...own, email: { not: email } } })) >= MAX_INVITATIONS) {
      throw new Refusal("conflict", `You have ${MAX_INVITATIONS} invitations waiting. Withdraw one first.`);
    }
    await transaction.teamInvitation.createMany({ data: [{ ...own, email }], skipDuplicates: true });
  });
}

/** Declines one to the actor, or withdraws one from anybody in the actor's team. */
export function removeInvitation(actor: Actor, assignmentId: string, invitationId: string): Promise<void> {
  return asStudent(actor, assignmentId, async (transaction, assignment) => {
    const { members } = await sideOf(transaction, assignment, actor.id);
    const { count } = await transaction.teamInvitation.deleteMany({
      where: {
        id: checkedId(invitationId, "invitation"),
        assignmentId: assignment.id,
        OR: [{ email: actor.email }, { senderId: { in: members.map(({ id }) => id) } }],
      },
    });
    if (count === 0) throw notFound("invitation");
  });
}

/** `expected.members` may give the names that the actor was shown, joined by commas. */
export function acceptInvitation(
  actor: Actor,
  assignmentId: string,
  invitationId: string,
  input: unknown,
): Promise<void> {
  return asStudent(actor, assignmentId, async (transaction, assignment) => {
    const edit = parseEdit(z.strictObject({}), input);
    const where = { assignmentId: assignment.id, email: actor.email };
    const invitation = await transaction.teamInvitation.findFirst({
      where: { ...where, id: checkedId(invitationId, "invitation") },
    });
    const theirs = invitation && (await sideOf(transaction, assignment, invitation.senderId));
    if (!theirs?.members.some(({ id }) => id === invitation?.senderId)) throw notFound("invitation");
    const own = await sideOf(transaction, assignment, actor.id);
    if (own.members.length > 1) throw new Refusal("conflict", "You are in a team already. Leave it first.");
    const members = theirs.members.map(({ name }) => name).join(", ");
    refuseStale({ changes: {}, expected: edit.expected }, { members }, { members: "team's members" });
    if (theirs.members.length >= assignment.teamSize) throw full("That", assignment);
    if (theirs.members.some(({ terms }) => terms.isClosed(Date.now()))) {
      throw new Refusal("conflict", "That team can no longer change. Ask the course's staff.");
    }
    await refuseHopping(transaction, assignment, actor.id, theirs.members);

    const name = theirs.name ?? (await unusedName(transaction, assignment.id));
    const founderId = theirs.name === null ? theirs.members[0].id : undefined;
    const joining = founderId ? [founderId, actor.id] : [actor.id];
    await place(transaction, assignment.id, new Map(joining.map((id) => [id, name])), founderId);
    const senderId = { in: theirs.members.map(({ id }) => id) };
    const isFull = theirs.members.length + 1 >= assignment.teamSize;
    await transaction.teamInvitation.deleteMany({
      where: { assignmentId: assignment.id, senderId, ...(!isFull && { email: actor.email }) },
    });
  });
}

/** Everybody keeps what was theirs, and the attempts that it used. */
export function leaveTeam(actor: Actor, assignmentId: string): Promise<void> {
  return asStudent(actor, assignmentId, (transaction, { id }) => place(transaction, id, new Map([[actor.id, null]])));
}

/** Runs a student's change under the teams' lock, if they may make one. */
async function asStudent(
  actor: Actor,
  assignmentId: string,
  change: (transaction: Transaction, assignment: AssignmentRow) => Promise<void>,
): Promise<void> {
  const { assignment, role, terms, archived } = await requireAssignment(actor, assignmentId, "member");
  if (isStaff(role)) throw new Refusal("forbidden", "Only students are in teams.");
  checkNotArchived({ archived });
  await transactionWithLock(teamsLockKey(assignment.id), async (transaction) => {
    const rules = await lockRules(transaction, assignment.id);
    if (rules.teamMode === "none") throw new Refusal("conflict", "This assignment has no teams.");
    if (rules.teamMode === "staff") throw new Refusal("forbidden", "The course's staff make this assignment's teams.");
    if (terms.isClosed(Date.now())) throw new Refusal("conflict", "This assignment has closed, so your team is final.");
    await change(transaction, { ...assignment, ...rules });
  });
}

async function sideOf(transaction: Transaction, assignment: AssignmentRow, userId: string): Promise<Side> {
  const team = await findTeamOf(transaction, assignment, userId);
  return team ?? { name: null, members: await findSeated(transaction, assignment, [userId]) };
}

function full(which: string, { teamSize }: AssignmentRow): Refusal {
  return new Refusal("conflict", `${which} team is full: a team has at most ${teamSize} members.`);
}

/**
 * The new team must hold everybody who shares work with one of its members. Otherwise a student could carry one
 * team's code to the next, or one solution could be credited to the whole class, a seat at a time.
 */
async function refuseHopping(
  transaction: Transaction,
  assignment: AssignmentRow,
  joinerId: string,
  members: Seated[],
): Promise<void> {
  const together = [joinerId, ...members.map(({ id }) => id)];
  const ties = await transaction.$queryRaw<{ insider: string; outsider: string }[]>`
    SELECT insider, other."userId" AS outsider FROM unnest(${together}::uuid[]) insider,
      LATERAL (${coOwnersSql(Prisma.sql`${assignment.id}::uuid`, Prisma.sql`insider`)}) other
    WHERE other."userId" <> ALL(${together}::uuid[])`;
  const outsiders = ties.map(({ outsider }) => outsider);
  // Those who were dropped tie nobody.
  const enrolled = new Set((await findSeated(transaction, assignment, outsiders)).map(({ id }) => id));
  const tied = ties.filter(({ outsider }) => enrolled.has(outsider));
  if (tied.length === 0) return;
  const cause = tied.some(({ insider }) => insider === joinerId)
    ? "You have submitted work with someone who is not in that team"
    : "That team has submitted work with someone who has left it";
  throw new Refusal("conflict", `${cause}, so only the course's staff can put you in it.`);
}

async function unusedName(transaction: Transaction, assignmentId: string): Promise<string> {
  const taken = new Set([...(await readPlacements(transaction, assignmentId)).values()].map(teamKey));
  let number = taken.size + 1;
  while (taken.has(teamKey(`Team ${number}`))) number++;
  return `Team ${number}`;
}
