import { DateTime } from "luxon";
import { z } from "zod";
import { count } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { isAdministrator } from "../access/administrators.ts";
import { audited } from "../audit/audited.ts";
import { courseSettings } from "../courses/course-settings.ts";
import { readCourse, type CourseView } from "../courses/read-course.ts";
import { parseInput } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import { lockCourse } from "../storage/row-locks.ts";
import { storableJson } from "../storage/storable.ts";
import { copyAssignments } from "./copy-assignments.ts";
import { scheduleOf, TIMES } from "./plan-copy.ts";

type IsoTimes = Record<(typeof TIMES)[number], string | null>;

export interface CopyPreview {
  title: string;
  timeZone: string;
  days: number;
  /** The day of the course's earliest time, such as 2026-09-01. Null if it has none. */
  firstDay: string | null;
  /** Why the actor cannot make the copy. */
  obstacle: string | null;
  programs: number;
  assignments: {
    id: string;
    title: string;
    before: IsoTimes;
    after: IsoTimes;
    shown: "hidden" | "at-release" | "at-once";
    notes: string[];
  }[];
}

const MAX_DAYS = 3660;
const HALF_YEAR = 26 * 7;
const days = z.int().min(-MAX_DAYS).max(MAX_DAYS);
const previewOptions = z.strictObject({ days: days.optional(), showUndated: z.boolean().default(false) });
const copyOptions = previewOptions.extend({ title: courseSettings.shape.title, days });

/** An open course lets its instructor enrol and invite anyone, so archiving someone's last one must end that for good. */
async function obstacleTo(actor: Actor, { archived }: CourseView): Promise<string | null> {
  if (!archived || (await isAdministrator(actor))) return null;
  const taught = { userId: actor.id, role: "instructor", droppedAt: null, course: { archived: false } } as const;
  if ((await database().enrollment.count({ where: taught })) > 0) return null;
  return "This course is archived, and you teach no open one. Ask an administrator to reopen it, and then copy it.";
}

/** Without `days`, it suggests the fewest half years of whole weeks that put every time in the future. */
export async function previewCopy(actor: Actor, courseId: string, input: unknown = {}): Promise<CopyPreview> {
  const course = await readCourse(actor, courseId, "instructor");
  const { title, timeZone } = course;
  const asked = parseInput(previewOptions, input);
  const rows = await database().assignment.findMany({
    where: { courseId },
    orderBy: [{ position: "asc" }, { id: "asc" }],
    select: {
      ...{ id: true, title: true, listed: true, releaseAt: true, dueAt: true, lateUntil: true },
      suiteVersions: { take: 1, select: { id: true } },
    },
  });
  const times = rows.flatMap((row) => TIMES.flatMap((key) => row[key]?.getTime() ?? []));
  const first = times.length > 0 ? DateTime.fromMillis(Math.min(...times), { zone: timeZone }) : null;
  const halfYears = first ? Math.max(1, Math.ceil(-first.diffNow("days").days / HALF_YEAR)) : 0;
  const options = { ...asked, days: asked.days ?? Math.min(halfYears * HALF_YEAR, MAX_DAYS) };
  const isoOf = (row: Record<keyof IsoTimes, Date | null>): IsoTimes =>
    Object.fromEntries(TIMES.map((key) => [key, row[key]?.toISOString() ?? null])) as IsoTimes;
  return {
    title,
    timeZone,
    days: options.days,
    firstDay: first?.toISODate() ?? null,
    obstacle: await obstacleTo(actor, course),
    programs: await database().savedProgram.count({ where: { courseId } }),
    assignments: rows.map((row) => {
      const schedule = scheduleOf(row, options, timeZone);
      const isShown = schedule.listed && row.suiteVersions.length > 0;
      const shown = !isShown ? "hidden" : schedule.releaseAt ? "at-release" : "at-once";
      return { id: row.id, title: row.title, before: isoOf(row), after: isoOf(schedule), shown, notes: schedule.notes };
    }),
  };
}

/** The actor is the copy's only member. It is not an administrator's task, as they see nothing inside a course. */
export async function copyCourse(actor: Actor, courseId: string, input: unknown): Promise<{ id: string }> {
  const obstacle = await obstacleTo(actor, await readCourse(actor, courseId, "instructor"));
  if (obstacle) throw new Refusal("conflict", obstacle);
  const { title, ...options } = parseInput(copyOptions, input);
  return audited(actor, null, async (transaction, record) => {
    await lockCourse(transaction, courseId);
    const original = await transaction.course.findUniqueOrThrow({ where: { id: courseId } });
    // This also keeps a request that is sent again from making a second copy.
    const namesakes = { title, enrollments: { some: { userId: actor.id, droppedAt: null } } };
    if ((await transaction.course.count({ where: namesakes })) > 0) {
      throw new Refusal(
        "conflict",
        "You have a course with this title already. Find it on your home page, or use another title.",
        "title",
      );
    }
    const { emailDomain, timeZone, graceDays } = original;
    const { id } = await transaction.course.create({
      data: {
        ...{ title, emailDomain, timeZone, graceDays, copiedFromId: original.id },
        enrollments: { create: { userId: actor.id, role: "instructor" } },
      },
    });
    const assignments = await copyAssignments(transaction, actor, original, id, options);
    await copyPrograms(transaction, actor, original.id, id);

    const change = {
      action: "course.copy",
      summary: `Copied "${original.title}" to "${title}", with ${count(assignments, "assignment")}.`,
      details: { from: original.id, to: id, ...options },
    };
    record(change);
    await transaction.auditEntry.createMany({
      data: [original.id, id].map((each) => ({ ...change, courseId: each, actorId: actor.id })),
    });
    return { id };
  });
}

/** None is shared, as one may give away an assignment that is still to come. */
async function copyPrograms(transaction: Transaction, actor: Actor, fromId: string, courseId: string): Promise<void> {
  const ids = await transaction.savedProgram.findMany({
    where: { courseId: fromId },
    orderBy: { id: "asc" },
    select: { id: true },
  });
  // One at a time, as each holds a trace.
  for (const where of ids) {
    const program = await transaction.savedProgram.findUniqueOrThrow({ where, omit: { id: true } });
    await transaction.savedProgram.createMany({
      data: { ...program, outcome: storableJson(program.outcome), courseId, authorId: actor.id, shared: false },
    });
  }
}
