// What administrators do with courses. None of it shows them anything inside one.
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireAdministrator } from "../access/administrators.ts";
import { issueLink, type IssuedLink } from "../accounts/issue-links.ts";
import { AWAITS_OWNER, describePerson, findOrCreateAccount, lockAccounts, person, UNUSED } from "../accounts/users.ts";
import { audited, type Change } from "../audit/audited.ts";
import { parseEdit, refuseStale } from "../edits.ts";
import { parseInput } from "../input.ts";
import { notFound, Refusal } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { Course } from "../storage/generated/client.ts";
import { lockCourse } from "../storage/row-locks.ts";
import { checkedId } from "../storage/storable.ts";
import { courseSettings } from "./course-settings.ts";
import { findMembers } from "./members.ts";

export interface AdministeredCourse {
  id: string;
  title: string;
  archived: boolean;
  instructors: Actor[];
  studentCount: number;
}

export interface Appointment {
  /** The course's. */
  id: string;
  instructor: Actor;
  /** An invitation, unless they can sign in already. */
  link: IssuedLink | null;
}

export async function listAllCourses(actor: Actor): Promise<AdministeredCourse[]> {
  await requireAdministrator(actor);
  const courses = await database().course.findMany({
    orderBy: { createdAt: "desc" },
    include: {
      enrollments: {
        where: { role: "instructor", droppedAt: null },
        orderBy: { userId: "asc" },
        include: { user: true },
      },
      _count: { select: { enrollments: { where: { role: "student", droppedAt: null } } } },
    },
  });
  return courses.map(({ id, title, archived, enrollments, _count }) => ({
    id,
    title,
    archived,
    instructors: enrollments.map(({ name, user }) => ({ id: user.id, name: name ?? user.name, email: user.email })),
    studentCount: _count.enrollments,
  }));
}

export async function createCourse(actor: Actor, input: unknown): Promise<Appointment> {
  await requireAdministrator(actor);
  const { instructor, ...settings } = parseInput(courseSettings.extend({ instructor: person }), input);
  return audited(actor, null, async (transaction, record) => {
    const course = await transaction.course.create({ data: settings });
    record({ action: "course.create", summary: `Created the course "${course.title}".`, details: settings });
    return appoint(transaction, record, actor, course, instructor);
  });
}

/** Locks it, as every change to its settings or members does. */
async function requireCourse(transaction: Transaction, id: string): Promise<Course> {
  await lockCourse(transaction, checkedId(id, "course"));
  const course = await transaction.course.findUnique({ where: { id } });
  if (!course) throw notFound("course");
  return course;
}

/** In the course's own log as well as the site's, so that no administrator acts on a course unseen. */
async function recordInBoth(
  transaction: Transaction,
  record: (change: Change) => void,
  actor: Actor,
  courseId: string,
  action: string,
  deed: string,
): Promise<void> {
  const change = { action, summary: `As administrator, ${deed}.` };
  record(change);
  await transaction.auditEntry.create({ data: { ...change, courseId, actorId: actor.id } });
}

const courseChanges = z.strictObject({ title: courseSettings.shape.title, archived: z.boolean() }).partial();

/** Renames, archives or reopens it. */
export async function administerCourse(actor: Actor, id: string, input: unknown): Promise<void> {
  await requireAdministrator(actor);
  const edit = parseEdit(courseChanges, input);
  await audited(actor, null, async (transaction, record) => {
    const course = await requireCourse(transaction, id);
    refuseStale(edit, course, { title: "title" });
    const { title = course.title, archived = course.archived } = edit.changes;
    await transaction.course.update({ where: { id }, data: { title, archived } });
    if (title !== course.title) {
      await recordInBoth(transaction, record, actor, id, "course.update", `renamed "${course.title}" to "${title}"`);
    }
    if (archived !== course.archived) {
      const [action, verb] = archived ? ["course.archive", "archived"] : ["course.reopen", "reopened"];
      await recordInBoth(transaction, record, actor, id, action, `${verb} "${title}"`);
    }
  });
}

/** For a course whose instructors have left, cannot be reached or were mistyped. */
export async function appointInstructor(actor: Actor, courseId: string, input: unknown): Promise<Appointment> {
  await requireAdministrator(actor);
  const instructor = parseInput(person, input);
  return audited(actor, null, async (transaction, record) =>
    appoint(transaction, record, actor, await requireCourse(transaction, courseId), instructor),
  );
}

async function appoint(
  transaction: Transaction,
  record: (change: Change) => void,
  actor: Actor,
  { id: courseId, title }: { id: string; title: string },
  { email, name }: z.output<typeof person>,
): Promise<Appointment> {
  const instructor = await findOrCreateAccount(transaction, email, name);
  const key = { courseId, userId: instructor.id };
  await transaction.enrollment.upsert({
    where: { courseId_userId: key },
    create: { ...key, role: "instructor", name: name === instructor.name ? null : name },
    update: { role: "instructor", droppedAt: null },
  });
  const deed = `made ${describePerson({ name, email })} an instructor of "${title}"`;
  await recordInBoth(transaction, record, actor, courseId, "instructor.appoint", deed);
  const where = { id: instructor.id, OR: [UNUSED, AWAITS_OWNER] };
  const needsLink = instructor.id !== actor.id && (await transaction.user.count({ where })) > 0;
  return { id: courseId, instructor, link: needsLink ? await issueLink(transaction, record, actor, instructor) : null };
}

/** Drops them, which deletes nothing that they did. */
export async function removeInstructor(actor: Actor, courseId: string, userId: string): Promise<void> {
  await requireAdministrator(actor);
  await audited(actor, null, async (transaction, record) => {
    const { title } = await requireCourse(transaction, courseId);
    const instructors = await findMembers(courseId, { role: "instructor", droppedAt: null }, transaction);
    const instructor = instructors.find(({ id }) => id === userId);
    if (!instructor) throw new Refusal("not-found", "This person is not, or no longer, an instructor of the course.");
    if (instructors.length === 1) {
      throw new Refusal("conflict", `${instructor.name} is the course's only instructor. Add another one first.`);
    }
    await lockAccounts(transaction, [userId]);
    await transaction.enrollment.update({
      where: { courseId_userId: { courseId, userId } },
      data: { droppedAt: new Date() },
    });
    // The invitation to a mistyped address may be in a stranger's hands.
    await transaction.accountLink.deleteMany({
      where: { userId, user: { isAdmin: false, enrollments: { none: { droppedAt: null } } } },
    });
    const deed = `removed ${describePerson(instructor)} as an instructor of "${title}"`;
    await recordInBoth(transaction, record, actor, courseId, "instructor.remove", deed);
  });
}
