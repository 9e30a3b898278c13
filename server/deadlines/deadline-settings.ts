// Reading and setting an assignment's times, penalties and limits.
import { DateTime } from "luxon";
import { z } from "zod";
import { toHundredths } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited, type Review } from "../audit/audited.ts";
import { parseEdit, refuseStale, type Edit } from "../edits.ts";
import { queueGradeNotices, wakeGradeNotices } from "../mail/outbox.ts";
import { Refusal } from "../refusal.ts";
import type { Assignment } from "../storage/generated/client.ts";
import { lockAssignment } from "../storage/row-locks.ts";
import { lastOccurrence } from "../terms/calendar.ts";
import { formatTime } from "../terms/format-time.ts";

export const MAX_DAYS = 365;
export const MAX_ATTEMPTS = 10_000;

/** Times are ISO 8601, with the course's offset. */
export interface DeadlineSettings {
  listed: boolean;
  releaseAt: string | null;
  dueAt: string | null;
  lateUntil: string | null;
  latePenaltyPercent: number;
  maxGraceDays: number | null;
  lateMayImprove: boolean;
  counting: "best" | "latest";
  attemptLimit: number | null;
  gradesReleased: boolean;
}

/** With the two settings of the course that they depend on. */
export type DeadlineView = DeadlineSettings & { timeZone: string; graceDays: number };

const NAMES: Record<keyof DeadlineSettings, string> = {
  listed: "shown to students",
  releaseAt: "release time",
  dueAt: "due time",
  lateUntil: "end of late work",
  latePenaltyPercent: "late penalty in per cent a day",
  maxGraceDays: "most grace days",
  lateMayImprove: "late work may improve a grade",
  counting: "submission that counts",
  attemptLimit: "attempt limit",
  gradesReleased: "grades released",
};

const TIMES = ["releaseAt", "dueAt", "lateUntil"];

/** What an edit may expect. A time without an offset means something else in another zone. */
const LABELS = {
  ...NAMES,
  listed: 'setting "Show to students"',
  lateMayImprove: 'setting "Late work may improve a grade"',
  gradesReleased: 'setting "Release grades"',
  timeZone: "course's time zone",
};

function minuteSchema(timeZone: string): z.ZodType<Date> {
  return z.string().transform((text, context) => {
    const complain = (message: string): never => (context.addIssue(message), z.NEVER);
    const written = text.trim().replace(" ", "T").toUpperCase();
    const time = DateTime.fromISO(written, { zone: timeZone }).startOf("minute");
    if (!/^2\d{3}-\d\d-\d\dT\d\d:\d\d/.test(written) || !time.isValid) {
      return complain("Give a date and a time, such as 2026-11-01T23:59");
    }
    if (/T.*[Z+-]/.test(written)) return time.toJSDate();
    if (written.includes("T24:") || time.toISO().startsWith(written.slice(0, 16))) return lastOccurrence(time);
    return complain(`The clocks in ${timeZone} skip that time`);
  });
}

function changesSchema(timeZone: string): z.ZodType<Partial<Assignment> & { latePenaltyPercent?: number }> {
  const minute = minuteSchema(timeZone).nullable();
  return z
    .strictObject({
      listed: z.boolean(),
      releaseAt: minute,
      dueAt: minute,
      lateUntil: minute,
      latePenaltyPercent: z.number().min(0).max(100).multipleOf(0.01),
      maxGraceDays: z.int().min(0).max(MAX_DAYS).nullable(),
      lateMayImprove: z.boolean(),
      counting: z.enum(["best", "latest"]),
      attemptLimit: z.int().min(1).max(MAX_ATTEMPTS).nullable(),
      gradesReleased: z.boolean(),
    })
    .partial();
}

function toIso(time: Date | null, timeZone: string): string | null {
  return time && DateTime.fromJSDate(time, { zone: timeZone }).toISO({ suppressMilliseconds: true });
}

/** A time is the same however it is written, as with the offset of a zone that the course has left. */
function withCourseOffsets(expected: Edit["expected"], timeZone: string): Edit["expected"] {
  const times = TIMES.flatMap((key) => {
    const { data } = minuteSchema(timeZone).safeParse(expected[key]);
    return data ? [[key, toIso(data, timeZone)]] : [];
  });
  return { ...expected, ...Object.fromEntries(times) };
}

function settingsOf(row: Assignment, timeZone: string): DeadlineSettings {
  const { listed, maxGraceDays, lateMayImprove, counting, attemptLimit, gradesReleased } = row;
  return {
    listed,
    releaseAt: toIso(row.releaseAt, timeZone),
    dueAt: toIso(row.dueAt, timeZone),
    lateUntil: toIso(row.lateUntil, timeZone),
    latePenaltyPercent: row.latePenalty / 100,
    maxGraceDays,
    lateMayImprove,
    counting,
    attemptLimit,
    gradesReleased,
  };
}

export async function readDeadlines(actor: Actor, assignmentId: string): Promise<DeadlineView> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const { timeZone, graceDays } = assignment.course;
  return { ...settingsOf(assignment, timeZone), timeZone, graceDays };
}

/** Changes the fields that are given. Grades are worked out when read, so they follow at once. */
export async function setDeadlines(actor: Actor, id: string, input: unknown, review?: Review): Promise<DeadlineView> {
  const { courseId, course, title } = (await requireAssignment(actor, id, "staff")).assignment;
  const { timeZone, graceDays } = course;
  const edit = parseEdit(changesSchema(timeZone), input);
  const { latePenaltyPercent, ...changes } = edit.changes;
  if (latePenaltyPercent !== undefined) changes.latePenalty = toHundredths(latePenaltyPercent);

  return audited(
    actor,
    courseId,
    async (transaction, record) => {
      await lockAssignment(transaction, id);
      const before = settingsOf(await transaction.assignment.findUniqueOrThrow({ where: { id } }), timeZone);
      const updated = await transaction.assignment.update({ where: { id }, data: changes });
      const after = settingsOf(updated, timeZone);
      const wanted = Object.fromEntries(Object.entries(after).filter(([key]) => key in edit.changes));
      const expected = withCourseOffsets(edit.expected, timeZone);
      refuseStale({ changes: wanted, expected }, { ...before, timeZone }, LABELS, (value, key) =>
        describe(key, value, timeZone),
      );
      checkOrder(updated, changes);
      if (after.gradesReleased && !before.gradesReleased) await queueGradeNotices(transaction, courseId, id);
      await wakeGradeNotices(transaction, id);
      const changed = (Object.keys(NAMES) as (keyof DeadlineSettings)[]).filter((key) => before[key] !== after[key]);
      if (changed.length > 0) {
        const list = changed.map((key) => `${NAMES[key]}: ${describe(key, after[key], timeZone)}`).join("; ");
        record({ action: "deadlines.set", summary: `Changed "${title}" (${list}).`, details: { before, after } });
      }
      return { ...after, timeZone, graceDays };
    },
    review,
  );
}

function describe(key: keyof typeof LABELS, value: unknown, timeZone: string): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (value === null) return "not set";
  return TIMES.includes(key) ? formatTime(String(value), timeZone) : String(value);
}

/** Of two times that are out of order, it points at one that was changed. */
function checkOrder({ releaseAt, dueAt, lateUntil }: Assignment, changes: Partial<Assignment>): void {
  function refuse(field: keyof DeadlineSettings, message: string): never {
    throw new Refusal("invalid", message, field);
  }
  if (releaseAt && dueAt && dueAt <= releaseAt) {
    refuse("dueAt" in changes ? "dueAt" : "releaseAt", "The due time must be after the release time.");
  }
  if (lateUntil && !dueAt) refuse("dueAt", "Set a due time, or else no end of late work.");
  if (!lateUntil || !dueAt || lateUntil > dueAt) return;
  if (!("lateUntil" in changes)) refuse("dueAt", "The due time must be before the end of late work. Move that too.");
  refuse("lateUntil", "The end of late work must be after the due time. Leave it empty to take none.");
}
