import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { audited } from "../audit/audited.ts";
import { shortText } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { applyPlan, lockRoster, refuseOtherPlan } from "../rosters/apply-plan.ts";
import { flag, parseOptions } from "../spreadsheets/options.ts";
import { database, type Transaction } from "../storage/database.ts";
import { hashJson } from "../support/hash.ts";
import { requireLink, type Link } from "./link.ts";
import { planSync, type SyncPlan } from "./plan-sync.ts";
import { readLearners } from "./read-learners.ts";

export interface RosterSync extends SyncPlan {
  applied: boolean;
  /** Stands for the plan, which is the same with `confirmMatches` or without. */
  fingerprint: string;
}

const OPTIONS = z.strictObject({
  dryRun: flag,
  keepMissing: flag,
  confirmMatches: flag,
  expect: shortText().optional(),
});

/**
 * Applying needs a preview's fingerprint, so two readings must agree. One alone may miss a student, whom a change in the
 * LMS has moved to a page that was read already.
 */
export async function syncRoster(actor: Actor, courseId: string, query: unknown): Promise<RosterSync> {
  await requireRole(actor, courseId, "instructor");
  const { dryRun, keepMissing, confirmMatches, expect } = parseOptions(OPTIONS, query);
  if (!dryRun && !expect) {
    throw new Refusal("invalid", 'Preview with "dryRun=true" first, and send its fingerprint as "expect".');
  }
  const link = await requireLink(courseId);
  const learners = await readLearners(link);

  async function preview(transaction: Transaction): Promise<RosterSync> {
    const plan = await planSync(transaction, link, learners, { actorId: actor.id, keepMissing });
    return { ...plan, fingerprint: hashJson([link.id, plan]), applied: false };
  }

  if (dryRun) return preview(database());
  return audited(actor, courseId, async (transaction, record) => {
    await lockRoster(transaction, courseId);
    const plan = await preview(transaction);
    refuseOtherPlan(plan.fingerprint, expect);
    await createAccounts(transaction, plan);
    const applied = await applyPlan(transaction, courseId, plan);
    const confirmed = confirmMatches ? plan.matches : [];
    await join(transaction, link, [
      ...plan.joins.map(({ basis, ...pair }) => ({ ...pair, opens: basis === "new-account" })),
      ...confirmed,
    ]);
    const joined = plan.joins.length + confirmed.length;
    const counts = [applied?.counts, joined > 0 && `${joined} joined to their user there`].filter(Boolean).join(", ");
    if (counts) {
      const summary = `Synced the roster with ${link.platform.name}: ${counts}.`;
      record({ action: "roster.sync", summary, details: { ...applied?.details, confirmed } });
    }
    return { ...plan, applied: true };
  });
}

/** An account that someone else has made since the plan must not pass for one of these. */
async function createAccounts(transaction: Transaction, { added, joins }: SyncPlan): Promise<void> {
  const emails = new Set(joins.filter(({ basis }) => basis === "new-account").map(({ email }) => email));
  const data = added.filter(({ email }) => emails.has(email)).map(({ email, name }) => ({ email, name }));
  data.sort((a, b) => (a.email < b.email ? -1 : 1));
  const { count } = await transaction.user.createMany({ data, skipDuplicates: true });
  if (count < emails.size) throw new Refusal("conflict", "One of these accounts has just been made. Preview again.");
}

async function join(
  transaction: Transaction,
  { id: contextId, platformId }: Link,
  pairs: { subject: string; email: string; opens: boolean }[],
): Promise<void> {
  const users = await transaction.user.findMany({
    where: { email: { in: pairs.map(({ email }) => email) } },
    select: { id: true, email: true },
  });
  const ids = new Map(users.map(({ id, email }) => [email, id]));
  const rows = pairs.map(({ subject, email }) => ({ subject, userId: ids.get(email)! }));
  const [subjects, userIds] = [rows.map(({ subject }) => subject), rows.map(({ userId }) => userId)];
  await transaction.ltiMember.deleteMany({
    where: { contextId, OR: [{ subject: { in: subjects } }, { userId: { in: userIds } }] },
  });
  await transaction.ltiMember.createMany({ data: rows.map((row) => ({ contextId, ...row })), skipDuplicates: true });
  const opened = rows.filter((_, index) => pairs[index].opens);
  const identities = opened.map((row) => ({ platformId, ...row, proven: false }));
  await transaction.ltiIdentity.createMany({ data: identities, skipDuplicates: true });
  // An invitation that is still about would be a second way in.
  await transaction.accountLink.deleteMany({ where: { userId: { in: opened.map(({ userId }) => userId) } } });
}
