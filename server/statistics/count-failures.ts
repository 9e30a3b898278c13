import type { ViolationKind } from "../../grader/formats.ts";
import { database } from "../storage/database.ts";
import { countingTestsSql } from "./counting-tests.ts";

export interface TestCount {
  name: string;
  /** The results that have a test of this name. They differ where results are from different versions. */
  students: number;
  failed: number;
  /** Skipped because a test that it requires did not hold, or rejected. */
  notRun: number;
}

export interface ViolationCount {
  kind: ViolationKind;
  /** Each is counted once, however many of their tests found it. */
  students: number;
}

/** Most common first. Postgres does the counting, so that no trace is sent here. Unreadable reports are left out. */
export async function countFailures(
  submissionIds: string[],
): Promise<{ tests: TestCount[]; violations: ViolationCount[] }> {
  const [counts] = await database().$queryRaw<{ tests: TestCount[]; violations: ViolationCount[] }[]>`
    WITH outcome AS (
      SELECT alike.ids[1] AS id, cardinality(alike.ids) AS students, t.position, t.name, t.verdict, t.kind
      FROM ${countingTestsSql(submissionIds)}
    ), test AS (
      SELECT name, sum(students) AS students, coalesce(sum(students) FILTER (WHERE verdict = 'failed'), 0) AS failed,
        coalesce(sum(students) FILTER (WHERE verdict IN ('skipped', 'rejected')), 0) AS "notRun", min(position) AS position
      FROM outcome GROUP BY name
    ), violation AS (
      SELECT kind, sum(students) AS students
      FROM (SELECT DISTINCT kind, id, students FROM outcome WHERE kind IS NOT NULL) found GROUP BY kind
    )
    SELECT
      (SELECT coalesce(json_agg(to_jsonb(test) - 'position' ORDER BY failed DESC, position, name), '[]') FROM test) AS tests,
      (SELECT coalesce(json_agg(violation ORDER BY students DESC, kind), '[]') FROM violation) AS violations`;
  return counts;
}
