import type { Assignment } from "../../grader/suite/assignment.ts";
import type { Transaction } from "../storage/database.ts";
import { publishSuite } from "./suite-versions.ts";

/** Adds an assignment after the course's others, with its suite as version 1. Returns its id. */
export async function addAssignment(
  transaction: Transaction,
  courseId: string,
  assignment: Assignment,
): Promise<string> {
  const { name, title, statement, starter } = assignment;
  const position = await transaction.assignment.count({ where: { courseId } });
  const { id } = await transaction.assignment.create({ data: { courseId, name, title, statement, starter, position } });
  await publishSuite(transaction, id, assignment);
  return id;
}
