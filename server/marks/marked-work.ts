// What the staff's changes to a submission's marking have in common.
import type { Actor } from "../access/actor.ts";
import type { AssignmentRow } from "../access/assignments.ts";
import { ownersOf, submissionsOf } from "../access/credits.ts";
import { checkClearance } from "../access/roles.ts";
import { requireSubmission } from "../access/submissions.ts";
import { findMembers } from "../courses/members.ts";
import { loadStandings } from "../grades/load-standings.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { Mark } from "../storage/generated/client.ts";

/** One of the people whose a submission is. */
export interface Owner {
  id: string;
  /** All theirs in the assignment. */
  submissionIds: string[];
}

export interface MarkedWork {
  assignment: AssignmentRow;
  /** The owners whose work is being marked. */
  markedFor: Owner[];
  /** The owners for whom another submission counts, which is marked separately. */
  apart: Owner[];
}

export async function requireMarkedWork(actor: Actor, submissionId: string): Promise<MarkedWork> {
  const { assignment, role } = await requireSubmission(actor, submissionId);
  checkClearance(role, "staff");
  const userIds = (await ownersOf([submissionId])).get(submissionId)!;
  const apartIds = await findApart(assignment, submissionId, userIds);
  const owners = await Promise.all(
    userIds.map(async (id) => ({ id, submissionIds: await submissionsOf(assignment.id, id) })),
  );
  return {
    assignment,
    markedFor: owners.filter(({ id }) => !apartIds.includes(id)),
    apart: owners.filter(({ id }) => apartIds.includes(id)),
  };
}

/** A submission that counts for nobody, as one that was overtaken while a marker read it, is marked for all its owners. */
async function findApart({ id, courseId }: AssignmentRow, submissionId: string, userIds: string[]): Promise<string[]> {
  if (userIds.length === 1) return [];
  const { assignments, of } = await loadStandings(courseId, { userIds, marksIn: id });
  const column = assignments.findIndex((assignment) => assignment.id === id);
  const counting = userIds.map((userId) => of(userId)[column].counted?.attempt.id);
  if (!counting.includes(submissionId)) return [];
  return userIds.filter((_, index) => (counting[index] ?? submissionId) !== submissionId);
}

/** Every submission that any of them has. */
export function submissionIdsOf(owners: Owner[]): string[] {
  return [...new Set(owners.flatMap(({ submissionIds }) => submissionIds))];
}

export type GivenMark = Mark & { marker: { name: string } };

/** The marks on all their submissions, oldest first. */
export function findMarks(owners: Owner[], reader: Transaction = database()): Promise<GivenMark[]> {
  return reader.mark.findMany({
    where: { submissionId: { in: submissionIdsOf(owners) } },
    orderBy: [{ givenAt: "asc" }, { id: "asc" }],
    include: { marker: { select: { name: true } } },
  });
}

export function isGivenTo({ submissionId, notFor }: Mark, { id, submissionIds }: Owner): boolean {
  return submissionIds.includes(submissionId) && !notFor.includes(id);
}

/** The mark in the person's grade: the last that they were given. `grades/read-marks.ts` chooses in the same way. */
export function standingMarkOf(marks: GivenMark[], criterionId: string, owner: Owner): GivenMark | undefined {
  return marks.findLast((mark) => mark.criterionId === criterionId && isGivenTo(mark, owner));
}

export type ShownMark = GivenMark & { isForAll: boolean };

/** What a marker sees: the newest of the marks that stand for these people. */
export function shownMarkOf(marks: GivenMark[], criterionId: string, owners: Owner[]): ShownMark | undefined {
  const standing = owners.map((owner) => standingMarkOf(marks, criterionId, owner));
  const newest = marks.findLast((mark) => standing.includes(mark));
  return newest && { ...newest, isForAll: standing.every((mark) => mark === newest) };
}

/** For the audit log: such as "the work of Ada (ada@example.edu)", or "12 submissions". */
export async function describeWork(reader: Transaction, courseId: string, submissionIds: string[]): Promise<string> {
  if (submissionIds.length !== 1) return `${submissionIds.length} submissions`;
  const userIds = (await ownersOf(submissionIds, reader)).get(submissionIds[0]);
  const members = await findMembers(courseId, { userIds }, reader);
  return `the work of ${members.map(({ name, email }) => `${name} (${email})`).join(", ")}`;
}
