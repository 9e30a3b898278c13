// LTI Deep Linking 2.0. It runs in the platform's frame, with no session: the launch says who is asking.
import { randomUUID } from "node:crypto";
import { count } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { checkNotArchived } from "../access/archive.ts";
import { isReleased, LATEST_SUITE } from "../access/assignments.ts";
import { audited } from "../audit/audited.ts";
import { Refusal } from "../refusal.ts";
import { database } from "../storage/database.ts";
import { ownAddresses } from "./addresses.ts";
import { findContext, refreshContext } from "./course-links.ts";
import { findUserOf } from "./identities.ts";
import { isLaunchProof } from "./launch-proof.ts";
import { requireLaunch, type Launch } from "./launches.ts";
import { OPEN_AGAIN } from "./login.ts";
import { signJwt } from "./own-keys.ts";
import { CLAIMS, LINE_ITEM_TAG, LTI_VERSION } from "./vocabulary.ts";

const DEFAULT_MAX_SCORE = 100_00;

export type DeepLinkingLaunch = Launch & Required<Pick<Launch, "deepLinking">>;

export interface Choice {
  name: string;
  title: string;
  /** Its grade column's, in hundredths. */
  maxScore: number;
  released: boolean;
}

export interface Offer {
  instructor: Actor;
  course: { id: string; title: string };
  choices: Choice[];
}

export const isDeepLinking = (launch: Launch): launch is DeepLinkingLaunch => launch.deepLinking !== undefined;

export async function resumeDeepLinking(launchId: string, proof: string): Promise<DeepLinkingLaunch> {
  const launch = isLaunchProof("form", launchId, proof) && (await requireLaunch(launchId));
  if (launch && isDeepLinking(launch)) return launch;
  throw new Refusal("forbidden", `This form does not come from a launch. ${OPEN_AGAIN}`);
}

/**
 * Before a frame's launch passes to a window, where it can sign a browser in and be joined to an account. With no cookie
 * to go by, the launch's sender is what keeps a stranger from planting their own launch in someone else's browser.
 */
export function checkMayLeaveFrame({ deepLinking }: DeepLinkingLaunch): void {
  if (deepLinking.cameFromPlatform) return;
  throw new Refusal(
    "forbidden",
    "Your browser did not confirm that this came from the LMS. Open Interleave once from an ordinary link in the course, and then try again.",
  );
}

/** Null until the course is linked and the teacher has joined their account. */
export async function findOffer(launch: DeepLinkingLaunch): Promise<Offer | null> {
  const [context, instructor] = await Promise.all([findContext(launch), findUserOf(launch)]);
  if (!context || !instructor) {
    if (launch.role === "teacher") return null;
    throw new Refusal("forbidden", `Only a teacher of ${launch.context.title} can add assignments from Interleave.`);
  }
  const course = await database().course.findUnique({
    where: {
      id: context.courseId,
      enrollments: { some: { userId: instructor.id, role: "instructor", droppedAt: null } },
    },
  });
  if (!course) {
    throw new Refusal("forbidden", `${instructor.email} is not an instructor of the linked course in Interleave.`);
  }
  checkNotArchived(course);
  await refreshContext(context, launch);
  const assignments = await database().assignment.findMany({
    where: { courseId: course.id },
    select: { id: true, name: true, title: true, listed: true, releaseAt: true, suiteVersions: LATEST_SUITE },
    orderBy: { position: "asc" },
  });
  const choices = assignments.map((assignment) => ({
    name: assignment.name,
    title: assignment.title,
    // Students see the column, and the whole would tell them what the hidden tests are worth.
    maxScore: assignment.suiteVersions[0]?.visibleMaxScore || DEFAULT_MAX_SCORE,
    released: isReleased(assignment),
  }));
  return { instructor, course: { id: course.id, title: course.title }, choices };
}

function contentItem({ name, title, maxScore }: Choice, takesLineItems: boolean): object {
  const lineItem = { label: title, scoreMaximum: maxScore / 100, resourceId: name, tag: LINE_ITEM_TAG };
  return {
    type: "ltiResourceLink",
    title,
    url: ownAddresses().launch,
    custom: { assignment: name },
    window: { targetName: "_blank" },
    ...(takesLineItems && { lineItem }),
  };
}

/** The signed answer for the platform. With no `names`, it says that nothing was picked. */
export async function pickAssignments(launch: DeepLinkingLaunch, names: string[]): Promise<string> {
  const { platform, deploymentId, deepLinking } = launch;
  const offer = await findOffer(launch);
  const picked = offer?.choices.filter(({ name }) => names.includes(name)) ?? [];
  if (!offer || picked.length < new Set(names).size) {
    throw new Refusal("conflict", `The course has changed since this list was shown. ${OPEN_AGAIN}`);
  }
  if (picked.length > 1 && !deepLinking.multiple)
    throw new Refusal("invalid", "The LMS takes only one assignment here.");
  if (picked.length > 0) {
    const summary = `Sent links to ${count(picked.length, "assignment")} to ${platform.name}.`;
    await audited(offer.instructor, offer.course.id, async (_, record) =>
      record({ action: "lti.pick", summary, details: { names } }),
    );
  }
  return signJwt({
    iss: platform.clientId,
    aud: platform.issuer,
    nonce: randomUUID(),
    [CLAIMS.messageType]: "LtiDeepLinkingResponse",
    [CLAIMS.version]: LTI_VERSION,
    [CLAIMS.deploymentId]: deploymentId,
    [CLAIMS.contentItems]: picked.map((choice) => contentItem(choice, deepLinking.lineItems)),
    [CLAIMS.deepLinkingData]: deepLinking.data,
  });
}
