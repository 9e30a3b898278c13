// What follows a checked launch, in a window of its own. Callers check that the launch is this browser's.
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireNotArchived } from "../access/archive.ts";
import { requireRole } from "../access/roles.ts";
import { audited } from "../audit/audited.ts";
import { parseInput } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { database } from "../storage/database.ts";
import { lockCourse } from "../storage/row-locks.ts";
import { findContext, linkContext, listLinkableCourses } from "./course-links.ts";
import { enterCourse, inCourseAlready } from "./enter-course.ts";
import { createAccountFor, findLikelyAccountIds, findUserOf, hasIdentityAt, joinIdentity } from "./identities.ts";
import { requireLaunch, type Launch } from "./launches.ts";

export type Arrival =
  /** `Question` says what the person must settle first. With a `user`, they are signed in for it. */
  | { step: "ask"; user: Actor | null }
  | { step: "enter"; user: Actor; path: string }
  | { step: "no-assignment" | "back-to-frame"; user: Actor };

export interface Question {
  platformName: string;
  contextTitle: string;
  /** Who the platform says it is. */
  name: string;
  email: string | null;
  isLearner: boolean;
  isJoined: boolean;
  mayCreateAccount: boolean;
  /** Those that the actor may link, or null if the platform's course has its link. */
  courses: { id: string; title: string }[] | null;
}

async function mayCreateAccount(launch: Launch): Promise<boolean> {
  return launch.role === "learner" && !launch.deepLinking && (await findLikelyAccountIds(launch)).length === 0;
}

export async function arrive(launchId: string, signedIn: Actor | null, wantsNewAccount: boolean): Promise<Arrival> {
  const launch = await requireLaunch(launchId);
  const context = await findContext(launch);
  let user = await findUserOf(launch);
  if (!context) {
    if (launch.role === "teacher") return { step: "ask", user };
    throw new Refusal(
      "conflict",
      `${launch.context.title} is not linked to a course in Interleave yet. Tell its teacher.`,
    );
  }
  if (!user && (await mayCreateAccount(launch))) {
    // With no email, or with an account open that may be theirs, only the person can say that they are new.
    const isPlainlyNew = launch.email && (!signedIn || (await hasIdentityAt(launch.platform.id, signedIn)));
    if (isPlainlyNew || wantsNewAccount) {
      await requireNotArchived(database(), context.courseId);
      await createAccountFor(launch);
    }
  }
  user ??= await findUserOf(launch);
  if (!user) return { step: "ask", user };
  const path = await enterCourse(user, launch, context);
  if (launch.deepLinking) return { step: "back-to-frame", user };
  return path ? { step: "enter", user, path } : { step: "no-assignment", user };
}

export async function readQuestion(actor: Actor | null, launchId: string): Promise<Question> {
  const launch = await requireLaunch(launchId);
  const context = await findContext(launch);
  return {
    platformName: launch.platform.name,
    contextTitle: launch.context.title,
    name: launch.name,
    email: launch.email ?? null,
    isLearner: launch.role === "learner",
    isJoined: actor !== null && (await findUserOf(launch))?.id === actor.id,
    mayCreateAccount: context !== null && (await mayCreateAccount(launch)),
    courses: context ? null : actor ? await listLinkableCourses(actor) : [],
  };
}

/** Joins the launch's user to the actor's account. With a `courseId`, it also links the two courses. */
export async function answerQuestion(actor: Actor, launchId: string, input: unknown): Promise<void> {
  const { courseId } = parseInput(z.strictObject({ courseId: z.string().optional() }), input);
  const launch = await requireLaunch(launchId);
  if (courseId !== undefined) await requireRole(actor, courseId, "instructor");
  else await refuseSecondAccount(actor, launch);
  await audited(actor, courseId ?? null, async (transaction, record) => {
    if (courseId) await lockCourse(transaction, courseId);
    await joinIdentity(transaction, record, actor, launch);
    if (courseId) await linkContext(transaction, record, courseId, launch);
  });
}

/** Before the join, which would otherwise tie the person to an account that cannot enter. */
async function refuseSecondAccount(actor: Actor, launch: Launch): Promise<void> {
  const context = await findContext(launch);
  if (!context) throw new Refusal("invalid", "Choose the course to link.", "courseId");
  const enrolled = await database().enrollment.findMany({
    where: { courseId: context.courseId, userId: { in: [actor.id, ...(await findLikelyAccountIds(launch))] } },
  });
  if (enrolled.length > 0 && !enrolled.some(({ userId }) => userId === actor.id)) throw inCourseAlready(actor);
}
