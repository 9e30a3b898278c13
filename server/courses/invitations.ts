import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { issueLink, issueLinks, type IssuedLink } from "../accounts/issue-links.ts";
import { findInReach, findLinkHolders, isInReach } from "../accounts/link-authority.ts";
import { UNUSED } from "../accounts/users.ts";
import { audited } from "../audit/audited.ts";
import { parseInput } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { csvDownload, type Download } from "../spreadsheets/write-table.ts";
import { formatTime } from "../terms/format-time.ts";
import { findMembers, requireMember } from "./members.ts";
import { readCourse } from "./read-course.ts";

/** It does not say which reason applies, as that would reveal the person's other courses. */
const OUT_OF_REACH =
  "Only an administrator can issue a link for this account, as it is an instructor's or is used outside your courses.";

export async function issueMemberLink(actor: Actor, courseId: string, userId: string): Promise<IssuedLink> {
  await requireRole(actor, courseId, "instructor");
  return audited(actor, courseId, async (transaction, record) => {
    const member = await requireMember(courseId, userId, transaction);
    if (member.id === actor.id) throw new Refusal("forbidden", "Change your own password on your account page.");
    if (member.dropped) throw new Refusal("conflict", `${member.name} was dropped. Restore them first.`);
    if (!(await isInReach(transaction, actor.id, member.id))) throw new Refusal("forbidden", OUT_OF_REACH);
    return issueLink(transaction, record, actor, member);
  });
}

const options = z.strictObject({ skipInvited: z.boolean().default(false) });

/** A CSV for a mail merge, with a new link for each member who has never signed in, or a note on why there is none. */
export async function issueInvitations(
  actor: Actor,
  courseId: string,
  input: unknown,
): Promise<Download & { linkCount: number }> {
  const { timeZone } = await readCourse(actor, courseId, "instructor");
  const { skipInvited } = parseInput(options, input);
  const inCourse = { enrollments: { some: { courseId } } };

  return audited(actor, courseId, async (transaction, record) => {
    const accounts = await transaction.user.findMany({ where: { ...UNUSED, ...inCourse }, select: { id: true } });
    const userIds = accounts.map(({ id }) => id);
    const unused = await findMembers(courseId, { droppedAt: null, userIds }, transaction);
    const skipped = skipInvited ? await findLinkHolders(transaction, inCourse) : new Set();
    const waiting = unused.filter(({ id }) => !skipped.has(id));
    const inReach = await findInReach(transaction, actor.id, inCourse);
    const invited = waiting.filter(({ id }) => inReach.has(id));
    const links = await issueLinks(
      transaction,
      actor,
      invited.map(({ id }) => id),
    );
    if (invited.length > 0) {
      record({
        action: "link.issue",
        summary: `Downloaded invitation links for ${invited.length} ${invited.length === 1 ? "person" : "people"}.`,
        details: { emails: invited.map(({ email }) => email) },
      });
    }
    const rows = waiting.map(({ id, name, email, section }) => {
      const link = links.get(id);
      return [
        name,
        email,
        section,
        ...(link ? [link.url, formatTime(link.expiresAt, timeZone), ""] : ["", "", OUT_OF_REACH]),
      ];
    });
    const file = await csvDownload("invitations", [["Name", "Email", "Section", "Link", "Expires", "Note"], ...rows]);
    return { ...file, linkCount: links.size };
  });
}
