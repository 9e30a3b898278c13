// Names and Role Provisioning Services 2.0.
import { z } from "zod";
import { isEmail } from "../accounts/email.ts";
import { PlatformFault } from "../lti/request-platform.ts";
import { platformRole, SCOPES } from "../lti/vocabulary.ts";
import { Refusal } from "../refusal.ts";
import { tidy } from "../rosters/text.ts";
import { findUnstorable, storableText } from "../storage/storable.ts";
import type { Link } from "./link.ts";
import { readPages } from "./read-pages.ts";

/** A platform may withhold all but the subject. */
export interface Learner {
  subject: string;
  email?: string;
  name?: string;
  studentId?: string;
}

const TIME_LIMIT = 90_000;

const detail = z
  .string()
  .transform((text) => storableText(tidy(text).slice(0, 254)) || undefined)
  .optional()
  .catch(undefined);

const PAGE = z.object({
  context: z.object({ id: z.coerce.string() }).optional(),
  members: z.array(
    z.object({
      user_id: z
        .union([z.string(), z.int().transform(String)])
        .refine((id) => id.length > 0 && id.length <= 255 && findUnstorable(id) === -1),
      roles: z.array(z.string()),
      status: z.enum(["Active", "Inactive", "Deleted"]).nullish(),
      name: detail,
      given_name: detail,
      family_name: detail,
      email: detail,
      lis_person_sourcedid: detail,
    }),
  ),
});

/** All the active students of the LMS's course, in one order however it lists them. */
export async function readLearners(link: Link): Promise<Learner[]> {
  const learners = new Map<string, Learner>();
  for (const member of (await readMembers(link)).flatMap(({ members }) => members)) {
    if ((member.status ?? "Active") !== "Active" || platformRole(member.roles) !== "learner") continue;
    const { user_id: subject, email, name, given_name: given = "", family_name: family = "" } = member;
    learners.set(subject, {
      subject,
      email: email && isEmail(email) ? email.toLowerCase() : undefined,
      name: (name ?? `${given} ${family}`.trim()) || undefined,
      studentId: member.lis_person_sourcedid,
    });
  }
  return [...learners.values()].sort((a, b) => (a.subject < b.subject ? -1 : 1));
}

async function readMembers({ platform, membershipsUrl, externalId }: Link): Promise<z.output<typeof PAGE>[]> {
  if (!platform.enabled) throw new Refusal("conflict", `An administrator has disabled ${platform.name}.`);
  if (!membershipsUrl) {
    throw new Refusal(
      "conflict",
      "The LMS has not offered its roster. Have Names and Roles allowed for Interleave there, and open Interleave from it again.",
    );
  }
  const signal = AbortSignal.timeout(TIME_LIMIT);
  try {
    const pages = await readPages({ platform, signal }, membershipsUrl, {
      scope: SCOPES.roster,
      type: "application/vnd.ims.lti-nrps.v2.membershipcontainer+json",
      what: "members",
      schema: PAGE,
    });
    if (pages.every(({ context }) => !context || context.id === externalId)) return pages;
    throw new PlatformFault("The LMS listed the members of another course.");
  } catch (error) {
    if (!(error instanceof PlatformFault)) throw error;
    const cause = signal.aborted ? `The LMS took more than ${TIME_LIMIT / 1000} s.` : error.message;
    throw new Refusal("conflict", `The roster could not be read in full, so nothing has changed. ${cause}`);
  }
}
