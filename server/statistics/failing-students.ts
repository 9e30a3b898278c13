import type { Actor } from "../access/actor.ts";
import type { Member } from "../courses/members.ts";
import { Prisma } from "../storage/generated/client.ts";
import { readMany } from "../storage/read-many.ts";
import { storableText } from "../storage/storable.ts";
import { loadClassWork } from "./class-work.ts";
import { countingTestsSql } from "./counting-tests.ts";

/** One bar of the report: a test's name, or a kind of violation. */
export type Failure = { test: string } | { violation: string };

export interface FailingStudent extends Member {
  /** The one that counts. */
  submissionId: string;
  /** The names of the tests in which it failed in this way. */
  tests: string[];
}

/** The students whom the report counts for a failure, by name. */
export async function listFailingStudents(
  actor: Actor,
  assignmentId: string,
  failure: Failure,
): Promise<FailingStudent[]> {
  const { members, works } = await loadClassWork(actor, assignmentId);
  const submissionIds = works.flatMap(({ counted }) => counted?.attempt.id ?? []);
  const isWanted =
    "test" in failure
      ? Prisma.sql`t.verdict = 'failed' AND t.name = ${storableText(failure.test)}`
      : Prisma.sql`t.kind = ${storableText(failure.violation)}`;
  const rows = await readMany<Pick<FailingStudent, "submissionId" | "tests">>(Prisma.sql`
    SELECT unnest(alike.ids) AS "submissionId", json_agg(t.name ORDER BY t.position) AS tests
    FROM ${countingTestsSql(submissionIds)} WHERE ${isWanted} GROUP BY alike.ids`);
  const bySubmission = new Map(rows.map((row) => [row.submissionId, row]));
  return members.flatMap((member, index) => {
    const row = bySubmission.get(works[index].counted?.attempt.id ?? "");
    return row ? { ...member, ...row } : [];
  });
}
