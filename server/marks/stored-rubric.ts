import { z } from "zod";
import { toHundredths } from "../../grader/formats.ts";
import { notFound } from "../refusal.ts";
import { toPoints } from "../scores/scores.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { Criterion, Question, Rubric } from "./views.ts";

/** A number of points, as a caller sends it. */
export const POINTS = z
  .number("Give a number of points")
  .min(0, "It must not be negative")
  .max(1000, "Use at most 1,000 points")
  .refine((points) => toPoints(toHundredths(points)) === points, "Use at most two decimals");

/** The caller checks access. */
export async function findRubric(assignmentId: string, reader: Transaction = database()): Promise<Rubric> {
  const row = await reader.rubric.findUnique({ where: { assignmentId } });
  if (!row) return { revision: 0, criteria: [], questions: [] };
  const [criteria, questions]: unknown[] = [row.criteria, row.questions];
  return { revision: row.revision, criteria: criteria as Criterion[], questions: questions as Question[] };
}

export function requireCriterion({ criteria }: Rubric, id: string): Criterion {
  const criterion = criteria.find((other) => other.id === id);
  if (!criterion) throw notFound("criterion in the rubric");
  return criterion;
}
