// What administrators do with courses. None of it shows them anything inside one.
import type { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireAdministrator } from "../access/administrators.ts";
import { issueLink, type IssuedLink } from "../accounts/issue-links.ts";
import { describePerson, findOrCreateAccount, person, UNUSED } from "../accounts/users.ts";
import { audited, type Change } from "../audit/audited.ts";
import { parseInput } from "../input.ts";
import { notFound } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import { lockCourse } from "../storage/row-locks.ts";
import { checkedId } from "../storage/storable.ts";
import { courseSettings } from "./course-settings.ts";

export interface AdministeredCourse {
  id: string;
  title: string;
  instructors: { name: string; email: string }[];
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
  return courses.map(({ id, title, enrollments, _count }) => ({
    id,
    title,
    instructors: enrollments.map(({ name, user }) => ({ name: name ?? user.name, email: user.email })),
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

/** For a course whose instructors have left or cannot be reached. */
export async function appointInstructor(actor: Actor, courseId: string, input: unknown): Promise<Appointment> {
  await requireAdministrator(actor);
  const course = await database().course.findUnique({ where: { id: checkedId(courseId, "course") } });
  if (!course) throw notFound("course");
  const instructor = parseInput(person, input);
  return audited(actor, null, (transaction, record) => appoint(transaction, record, actor, course, instructor));
}

async function appoint(
  transaction: Transaction,
  record: (change: Change) => void,
  actor: Actor,
  { id: courseId, title }: { id: string; title: string },
  { email, name }: z.output<typeof person>,
): Promise<Appointment> {
  await lockCourse(transaction, courseId);
  const instructor = await findOrCreateAccount(transaction, email, name);
  const key = { courseId, userId: instructor.id };
  await transaction.enrollment.upsert({
    where: { courseId_userId: key },
    create: { ...key, role: "instructor", name: name === instructor.name ? null : name },
    update: { role: "instructor", droppedAt: null },
  });
  const change = {
    action: "instructor.appoint",
    summary: `As administrator, made ${describePerson({ name, email })} an instructor of "${title}".`,
  };
  // In the course's own log too, so that no administrator enters a course unseen.
  record(change);
  await transaction.auditEntry.create({ data: { ...change, courseId, actorId: actor.id } });
  const unused =
    instructor.id !== actor.id && (await transaction.user.count({ where: { id: instructor.id, ...UNUSED } })) > 0;
  return { id: courseId, instructor, link: unused ? await issueLink(transaction, record, actor, instructor) : null };
}
