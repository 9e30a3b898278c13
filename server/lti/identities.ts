// Which account a launch opens. An email never decides that: a platform may let its users choose theirs.
import { ACTOR_FIELDS, type Actor } from "../access/actor.ts";
import { closeUnprovenLaunches } from "../accounts/identities.ts";
import { AWAITS_OWNER, describePerson, lockAccounts, type SignedIn } from "../accounts/users.ts";
import type { Change } from "../audit/audited.ts";
import { Refusal } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import { requireLaunch, type Launch } from "./launches.ts";
import { placeholderEmail } from "./placeholder-email.ts";

export function findUserOf(
  { platform, subject }: Launch,
  transaction: Transaction = database(),
): Promise<SignedIn | null> {
  return transaction.user.findFirst({
    where: { ltiIdentities: { some: { platformId: platform.id, subject } }, NOT: AWAITS_OWNER },
    select: { ...ACTOR_FIELDS, sessionEpoch: true },
  });
}

/** For signing in. The caller checks that the launch is this browser's. */
export async function findLaunchedUser(launchId: string): Promise<SignedIn | null> {
  return findUserOf(await requireLaunch(launchId));
}

const emailOf = ({ email, platform, subject }: Launch): string => email ?? placeholderEmail(platform.id, subject);

/** The accounts that may be this person's, though nothing proves it. */
export async function findLikelyAccountIds(launch: Launch, transaction: Transaction = database()): Promise<string[]> {
  const {
    subject,
    platform: { id: platformId },
  } = launch;
  const named = await transaction.user.findMany({ where: { email: emailOf(launch) }, select: { id: true } });
  const identities = await transaction.ltiIdentity.findMany({ where: { platformId, subject } });
  const members = await transaction.ltiMember.findMany({ where: { subject, context: { platformId } } });
  return [...named.map(({ id }) => id), ...[...identities, ...members].map(({ userId }) => userId)];
}

export async function hasIdentityAt(platformId: string, { id: userId }: Actor): Promise<boolean> {
  return (await database().ltiIdentity.count({ where: { platformId, userId } })) > 0;
}

/** Does nothing if the email has been taken meanwhile, as by a launch in another tab. */
export async function createAccountFor(launch: Launch): Promise<void> {
  await database().$transaction(async (transaction) => {
    const data = { email: emailOf(launch), name: launch.name };
    const [user] = await transaction.user.createManyAndReturn({ data, skipDuplicates: true });
    if (!user) return;
    await transaction.ltiIdentity.create({
      data: { platformId: launch.platform.id, subject: launch.subject, userId: user.id, proven: false },
    });
  });
}

/** Lets the launch's user into the actor's account from now on. */
export async function joinIdentity(
  transaction: Transaction,
  record: (change: Change) => void,
  actor: Actor,
  launch: Launch,
): Promise<void> {
  const { platform, subject } = launch;
  const platformId = platform.id;
  const earlier = await transaction.ltiIdentity.findUnique({ where: { platformId_subject: { platformId, subject } } });
  await lockAccounts(transaction, earlier ? [actor.id, earlier.userId] : [actor.id]);
  const opened = await findUserOf(launch, transaction);
  if (opened?.id === actor.id) return;
  if (opened) throw new Refusal("conflict", `${launch.name} at ${platform.name} is already joined to another account.`);
  const { passwordHash, identities, ltiIdentities } = await transaction.user.findUniqueOrThrow({
    where: { id: actor.id },
    include: { identities: true, ltiIdentities: { where: { platformId, subject: { not: subject } } } },
  });
  if (ltiIdentities.length > 0) {
    throw new Refusal(
      "conflict",
      `${actor.email} is already joined to someone else at ${platform.name}. Sign out, or change the password, which undoes that.`,
    );
  }
  // Its session then came from a launch, which proves nothing.
  if (passwordHash === null && identities.length === 0) {
    throw new Refusal(
      "forbidden",
      `${actor.email} needs a password first. Ask an instructor or administrator for a link.`,
    );
  }
  // The account that this user leaves no longer awaits its owner, which would revive their sessions and tokens for it.
  if (earlier) await closeUnprovenLaunches(transaction, earlier.userId);
  await transaction.ltiIdentity.upsert({
    where: { platformId_subject: { platformId, subject } },
    create: { platformId, subject, userId: actor.id, proven: true },
    update: { userId: actor.id, proven: true },
  });
  const summary = `Joined ${describePerson(actor)} to ${launch.name} at ${platform.name}.`;
  record({ action: "lti.join", summary, details: { platformId, subject } });
}
