// Users of many platforms can edit their own email. So a match of emails never says whose an account is: only an earlier
// launch or sync does, or the instructor.
import { findInReach } from "../accounts/link-authority.ts";
import { localPart } from "../accounts/email.ts";
import { UNUSED } from "../accounts/users.ts";
import { findMembers, type Member } from "../courses/members.ts";
import { placeholderEmail } from "../lti/placeholder-email.ts";
import { matchMembers } from "../rosters/match-members.ts";
import { emptyPlan, planMember, toStudent, type Plan } from "../rosters/plan-import.ts";
import type { Entry } from "../rosters/read-entry.ts";
import { withholdTaken } from "../rosters/withhold-taken.ts";
import type { Transaction } from "../storage/database.ts";
import type { Link } from "./link.ts";
import type { Learner } from "./read-learners.ts";

/** An account that may be an LMS user's, going by its email or student ID. */
export interface Match {
  subject: string;
  email: string;
  lmsName: string | null;
  lmsEmail: string | null;
  /** Nobody has used it and the instructor could invite to it, so once confirmed a launch signs in to it. */
  opens: boolean;
}

/** Gives the account with this email's grades to the LMS user. */
export interface Join {
  subject: string;
  email: string;
  basis: "new-account" | "launch";
}

export interface SyncPlan extends Plan {
  joins: Join[];
  matches: Match[];
}

interface Account {
  id: string;
  email: string;
}

interface Known {
  members: Member[];
  /** The account that launches or an earlier sync gave each subject. */
  owners: Map<string, Account>;
  /** The subjects that get grades in this course already. */
  joined: Set<string>;
  /** By email, for those that the learners give. */
  accounts: Map<string, Account>;
  /** The ids of accounts that belong to some subject. */
  claimed: Set<string>;
  openable: Set<string>;
}

export async function planSync(
  transaction: Transaction,
  link: Link,
  learners: Learner[],
  { actorId, keepMissing }: { actorId: string; keepMissing: boolean },
): Promise<SyncPlan> {
  const known = await readKnown(transaction, link, learners, actorId);
  const { members, owners, accounts, claimed } = known;
  const plan: SyncPlan = { ...emptyPlan(), joins: [], matches: [] };
  const note = (message: string): void => void plan.problems.push({ row: null, message });
  const entries = new Map(learners.map((learner) => [learner, entryOf(learner)]));
  const strangers = learners.filter(({ subject }) => !owners.has(subject));
  const unclaimed = members.filter(({ id }) => !claimed.has(id));
  const likely = matchMembers(
    strangers.map((learner) => entries.get(learner)!),
    unclaimed,
    null,
  );
  const membersByEmail = new Map(members.map((member) => [member.email, member]));
  const shared = repeated(strangers.flatMap(({ email }) => email ?? []));
  const listed = new Set<string>();

  for (const [learner, entry] of entries) {
    const { subject, name, studentId = null } = learner;
    const owner = owners.get(subject);
    const given = emailFor(link, learner);
    const account = owner ?? likely.get(entry) ?? accounts.get(given);
    const email = account?.email ?? given;
    const isTaken = listed.has(email);
    listed.add(email);
    if (!owner && (isTaken || shared.has(given) || (account && claimed.has(account.id)))) {
      note(`${name ?? "A student"} is skipped, as another user of the LMS has the email ${email} too.`);
      continue;
    }
    const member = membersByEmail.get(email);
    const person = { email, name: name ?? member?.name ?? localPart(email), studentId, section: null };
    plan.people.push(person);
    if (member) planMember(plan, { ...entry, email }, member, null);
    else plan.added.push({ ...person, login: null });
    if (member && member.role !== "student") continue;

    if (!account) plan.joins.push({ subject, email, basis: "new-account" });
    else if (owner && !known.joined.has(subject)) plan.joins.push({ subject, email, basis: "launch" });
    else if (!owner) {
      const opens = known.openable.has(account.id);
      plan.matches.push({ subject, email, lmsName: name ?? null, lmsEmail: learner.email ?? null, opens });
    }
  }

  const lackingEmail = new Set(learners.filter(({ email }) => !email).map(({ subject }) => subject));
  for (const member of members) {
    if (member.role !== "student" || member.dropped || listed.has(member.email)) continue;
    const stays = keepMissing || learners.length === 0 || (lackingEmail.size > 0 && !claimed.has(member.id));
    (stays ? plan.kept : plan.dropped).push({ id: member.id, ...toStudent(member) });
  }
  withholdTaken(plan, members);
  if (learners.length === 0) note("The LMS lists no students, so nothing changes.");
  if (plan.joins.some(({ subject, basis }) => basis === "new-account" && lackingEmail.has(subject))) {
    note("The LMS gives no email for some students. Each gets a new account, even if they have one here already.");
  }
  return plan;
}

function emailFor({ platformId }: Link, { subject, email }: Learner): string {
  return email ?? placeholderEmail(platformId, subject);
}

function entryOf({ email, name, studentId }: Learner): Entry {
  return { row: { number: 0, cells: [] }, email, name, studentId, isNamePartial: false };
}

function repeated(texts: string[]): Set<string> {
  const seen = new Set<string>();
  return new Set(texts.filter((text) => seen.has(text) || !seen.add(text)));
}

async function readKnown(transaction: Transaction, link: Link, learners: Learner[], actorId: string): Promise<Known> {
  const { id: contextId, courseId, platformId } = link;
  const [subjects, emails] = [learners.map(({ subject }) => subject), learners.map((one) => emailFor(link, one))];
  const members = await findMembers(courseId, {}, transaction);
  const accounts = await transaction.user.findMany({
    where: { email: { in: emails } },
    select: { id: true, email: true },
  });
  const ids = [...members, ...accounts].map(({ id }) => id);
  const ties = await transaction.$queryRaw<(Account & { subject: string; joined: boolean })[]>`
    SELECT subject, joined, u.id, u.email FROM (
      SELECT subject, "userId", false AS joined FROM "LtiIdentity"
      WHERE "platformId" = ${platformId}::uuid AND (subject = ANY(${subjects}) OR "userId" = ANY(${ids}::uuid[]))
      UNION ALL SELECT subject, "userId", true FROM "LtiMember" WHERE "contextId" = ${contextId}::uuid
    ) tie JOIN "User" u ON u.id = "userId" ORDER BY joined`;
  // What a launch has shown comes first, and outranks an instructor's word about the same subject or account.
  const [owners, claimed, joined] = [new Map<string, Account>(), new Set<string>(), new Set<string>()];
  for (const tie of ties) {
    if (!owners.has(tie.subject) && !claimed.has(tie.id)) owners.set(tie.subject, tie);
    if (tie.joined && owners.get(tie.subject)?.id === tie.id) joined.add(tie.subject);
    claimed.add(tie.id);
  }
  const openable = await findInReach(transaction, actorId, { id: { in: ids }, ...UNUSED });
  return { members, owners, joined, claimed, openable, accounts: new Map(accounts.map((one) => [one.email, one])) };
}
