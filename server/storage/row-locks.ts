import { notFound } from "../refusal.ts";
import type { Transaction } from "./database.ts";

/** Changes to a course's settings, members or list of assignments take this lock before any other. */
export async function lockCourse(transaction: Transaction, courseId: string): Promise<void> {
  await transaction.$executeRaw`SELECT FROM "Course" WHERE id = ${courseId}::uuid FOR NO KEY UPDATE`;
}

/** Makes other staff's changes to the assignment wait until the transaction ends. Rows may still refer to it. */
export async function lockAssignment(transaction: Transaction, id: string): Promise<void> {
  const rows = await transaction.$queryRaw<
    unknown[]
  >`SELECT 1 FROM "Assignment" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  if (rows.length === 0) throw notFound("assignment");
}

/** Waits for a deletion of the assignment that is under way, and keeps one out until the transaction ends. */
export async function keepAssignment(transaction: Transaction, id: string): Promise<void> {
  await transaction.$executeRaw`SELECT FROM "Assignment" WHERE id = ${id}::uuid FOR KEY SHARE`;
}
