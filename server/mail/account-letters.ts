// Invitations and resets. Who may have a link is asked as the mail is sent, which may be long after it was queued.
import { isInReach } from "../accounts/link-authority.ts";
import { UNUSED } from "../accounts/users.ts";
import { siteUrl } from "../settings.ts";
import { database } from "../storage/database.ts";
import type { Mail } from "../storage/generated/client.ts";
import type { Letter } from "./letter.ts";
import { canReceiveMail } from "./outbox.ts";

export async function invitationLetter({ userId, issuedById, courseId, address }: Mail): Promise<Letter | null> {
  if (!userId || !issuedById) return null;
  const isMember = courseId ? { enrollments: { some: { courseId, droppedAt: null } } } : {};
  const unused = await database().user.count({ where: { id: userId, ...UNUSED, ...isMember } });
  if (!unused || !(await isInReach(database(), issuedById, userId))) return null;
  const issuer = await database().user.findUniqueOrThrow({ where: { id: issuedById } });
  const course = courseId ? await database().course.findUniqueOrThrow({ where: { id: courseId } }) : null;
  return {
    subject: `You are invited to ${course?.title ?? "Interleave"}`,
    link: { userId, kind: "invitation", issuedById, requested: false },
    paragraphs: (url) => [
      `${issuer.name} has invited you to ${course ? `"${course.title}" on ` : ""}Interleave. Choose a password for ${address} here:`,
      url,
      "The link works once, within 14 days. Whoever has it can get into your account, so do not pass it on.",
    ],
  };
}

const SUBJECT = "Your Interleave password";
const NOT_YOU = "If you did not ask for this, ignore it. Nothing has changed.";

/** A mailbox gets a link only where staff have let the account have a password. Otherwise it is told what to do. */
export async function resetLetter({ address }: Mail): Promise<Letter | null> {
  const user = await database().user.findUnique({ where: { email: address } });
  if (!user || !canReceiveMail(address)) return null;
  const asked = `Someone asked to reset the password of ${address} on Interleave.`;
  const advice = (text: string): Letter => ({ subject: SUBJECT, paragraphs: () => [asked, text, NOT_YOU] });
  const offer = (kind: "reset" | "invitation", issuedById: string | null, terms: string): Letter => ({
    subject: SUBJECT,
    link: { userId: user.id, kind, issuedById, requested: true },
    paragraphs: (url) => [`${asked} Choose a password here:`, url, terms, NOT_YOU],
  });

  // An administrator can get into every account, which is too much to hang on a mailbox.
  if (user.isAdmin) {
    return advice(
      "Administrators cannot do that by mail. Ask another for a link, or run `interleave admin` on the server.",
    );
  }
  if (user.passwordHash !== null) {
    const terms =
      "The link works once, within 24 hours. Using it signs you out everywhere, and revokes your API tokens.";
    return offer("reset", null, terms);
  }
  // A password would get round the provider's second factor, and outlast the account there.
  if ((await database().user.count({ where: { id: user.id, ...UNUSED } })) === 0) {
    return advice(
      `The account has no password. Sign in as before: with your institution's sign-in at ${siteUrl()}/sign-in, or from your course in its learning management system. If you cannot, ask your instructor or an administrator for a link.`,
    );
  }
  const isMember = { enrollments: { some: { droppedAt: null } } };
  if ((await database().user.count({ where: { id: user.id, ...isMember } })) === 0) return null;
  const invitation = await database().accountLink.findFirst({ where: { userId: user.id, requested: false } });
  if (invitation?.issuedById && (await isInReach(database(), invitation.issuedById, user.id))) {
    return offer("invitation", invitation.issuedById, "The link works once, within 14 days.");
  }
  return advice("The account has no password yet. Ask your instructor for an invitation.");
}
