import { OWNED_SUBMISSIONS } from "../access/credits.ts";
import type { Transaction } from "../storage/database.ts";
import type { Assignment } from "../storage/generated/client.ts";
import { mapInTurns } from "../support/in-turns.ts";
import { onlyOf } from "./read-attempts.ts";
import type { GivenMarks } from "./standing.ts";

/** Undefined for an assignment that was not read. */
export type MarksOf = (userId: string, assignmentId: string) => GivenMarks | undefined;

type PackedMarks = [userId: string, points: number, outOf: number, givenOn: number[]];

/** For each criterion, the mark that a person was given last, on any of their submissions. One query for each assignment. */
export async function readMarks(
  assignments: Pick<Assignment, "id" | "rubricPoints">[],
  userIds: string[] | undefined,
  reader: Transaction,
): Promise<MarksOf> {
  const columns = new Map<string, (userId: string) => GivenMarks>();
  for (const { id, rubricPoints } of assignments) {
    // As text, since Prisma would hold the event loop for long over a large class's rows.
    const [{ packed }] = await reader.$queryRaw<{ packed: string | null }[]>`
      SELECT json_agg(person)::text AS packed FROM (
        SELECT json_build_array("userId", sum(points), sum("outOf"), array_agg(DISTINCT received)) AS person FROM (
          SELECT DISTINCT ON (s."userId", m."criterionId") s."userId", m.points, m."outOf",
            (date_part('epoch', s."receivedAt") * 1000)::bigint AS received
          FROM ${OWNED_SUBMISSIONS} s JOIN "Mark" m ON m."submissionId" = s.id AND m."assignmentId" = ${id}::uuid
          WHERE s."assignmentId" = ${id}::uuid AND s."userId" <> ALL(m."notFor") ${onlyOf(userIds)}
          ORDER BY s."userId", m."criterionId", m."givenAt" DESC, m.id DESC
        ) standing GROUP BY "userId"
      ) people`;
    const people = new Map<string, GivenMarks>();
    await mapInTurns(JSON.parse(packed ?? "[]") as PackedMarks[], ([userId, points, outOf, givenOn]) =>
      people.set(userId, { points, unmarked: Math.max(0, rubricPoints - outOf), givenOn }),
    );
    const none = { points: 0, unmarked: rubricPoints, givenOn: [] };
    columns.set(id, (userId) => people.get(userId) ?? none);
  }
  return (userId, assignmentId) => columns.get(assignmentId)?.(userId);
}
