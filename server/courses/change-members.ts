import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireRole, type Role } from "../access/roles.ts";
import { followRoster } from "../accounts/names.ts";
import { describePerson, findOrCreateAccount, person } from "../accounts/users.ts";
import { audited } from "../audit/audited.ts";
import { describeDifferences, differences } from "../audit/differences.ts";
import { parseEdit, refuseStale, showValue } from "../edits.ts";
import { longText, parseInput, plainLine, shortText } from "../input.ts";
import { Refusal } from "../refusal.ts";
import type { Transaction } from "../storage/database.ts";
import { lockCourse } from "../storage/row-locks.ts";
import { identifierKey, IDENTIFIERS, type Identifiers } from "./identifiers.ts";
import { findMembers, requireMember, type Member } from "./members.ts";

/** Empty text clears the field. */
const optionalText = longText(200)
  .transform((text) => plainLine(text) || null)
  .nullish();
const role = z.enum(["instructor", "ta", "student"], "Use instructor, ta or student");
const rosterFields = { studentId: optionalText, section: optionalText, login: optionalText };

const newMember = person.extend({ role: role.default("student"), ...rosterFields });
const memberChanges = z.strictObject({ name: shortText(), role, dropped: z.boolean(), ...rosterFields }).partial();

const AS_ROLE: Record<Role, string> = { instructor: "an instructor", ta: "a TA", student: "a student" };
const LABELS = { name: "name", role: "role", studentId: "student ID", section: "section", login: "login" };

export async function addMember(actor: Actor, courseId: string, input: unknown): Promise<Member> {
  await requireRole(actor, courseId, "instructor");
  const { email, name, ...fields } = parseInput(newMember, input);
  return audited(actor, courseId, async (transaction, record) => {
    await lockCourse(transaction, courseId);
    const account = await findOrCreateAccount(transaction, email, name);
    const [known] = await findMembers(courseId, { userId: account.id }, transaction);
    if (known) {
      const state = known.dropped ? "was dropped from this course. Restore them instead" : "is already in this course";
      throw new Refusal("conflict", `${describePerson(known)} ${state}.`, "email");
    }
    await refuseTaken(transaction, courseId, account.id, fields);
    await transaction.enrollment.create({
      data: { courseId, userId: account.id, name: name === account.name ? null : name, ...fields },
    });
    record({
      action: "member.add",
      summary: `Added ${describePerson({ name, email })} as ${AS_ROLE[fields.role]}.`,
      details: fields,
    });
    return requireMember(courseId, account.id, transaction);
  });
}

/** Also drops and restores. Dropping deletes nothing. */
export async function updateMember(actor: Actor, courseId: string, userId: string, input: unknown): Promise<Member> {
  await requireRole(actor, courseId, "instructor");
  const edit = parseEdit(memberChanges, input);
  const { dropped, ...fields } = edit.changes;
  return audited(actor, courseId, async (transaction, record) => {
    await lockCourse(transaction, courseId);
    const before = await requireMember(courseId, userId, transaction);
    refuseStale(edit, before, LABELS, (value, field) => (field === "role" ? AS_ROLE[before.role] : showValue(value)));
    const who = describePerson(before);
    const where = { courseId_userId: { courseId, userId } };

    const details = differences(before, fields);
    if (details) {
      if (fields.name) await followRoster(transaction, courseId, before, fields.name);
      const wasInstructor = before.role === "instructor" || undefined;
      await transaction.enrollment.update({ where, data: { ...fields, wasInstructor } });
      record({
        action: "member.update",
        summary: `For ${who}, changed the ${describeDifferences(details, LABELS)}.`,
        details,
      });
    }
    if (dropped !== undefined && dropped !== before.dropped) {
      await transaction.enrollment.update({ where, data: { droppedAt: dropped ? new Date() : null } });
      record(
        dropped
          ? { action: "member.drop", summary: `Dropped ${who}.` }
          : { action: "member.restore", summary: `Restored ${who}.` },
      );
    }

    const after = await requireMember(courseId, userId, transaction);
    if (!after.dropped) await refuseTaken(transaction, courseId, userId, after, before.dropped ? undefined : before);
    if ((await transaction.enrollment.count({ where: { courseId, role: "instructor", droppedAt: null } })) === 0) {
      throw new Refusal(
        "conflict",
        `${before.name} is the course's only instructor. Add another one first.`,
        fields.role && "role",
      );
    }
    return after;
  });
}

/** Checks those of `wanted` that the member has not `held` so far. */
async function refuseTaken(
  transaction: Transaction,
  courseId: string,
  userId: string,
  wanted: Partial<Identifiers>,
  held?: Identifiers,
): Promise<void> {
  for (const [field, label] of IDENTIFIERS) {
    const key = identifierKey(wanted[field]);
    if (!key || key === identifierKey(held?.[field])) continue;
    const members = await findMembers(courseId, { droppedAt: null }, transaction);
    const holder = members.find((other) => other.id !== userId && identifierKey(other[field]) === key);
    if (holder)
      throw new Refusal("conflict", `${describePerson(holder)} already has the ${label} ${wanted[field]}.`, field);
  }
}
