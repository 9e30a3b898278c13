import { LRUCache } from "lru-cache";
import { COUNTING_RESULT } from "../storage/counting-result.ts";
import { Prisma } from "../storage/generated/client.ts";
import { readMany } from "../storage/read-many.ts";
import { readStoredReport, tryReading, UnreadableJson } from "../storage/stored-json.ts";
import { batchesOf } from "../support/batches.ts";
import { failurePatternOf, keyOfPattern, type FailurePattern } from "./failure-pattern.ts";

export interface Failure {
  /** The pattern's. */
  key: string;
  pattern: FailurePattern;
  /** What this submission was told first. */
  message: string;
}

/** Few enough that parsing their traces does not hold up other requests. */
const REPORTS_AT_ONCE = 20;
const MAX_MESSAGE_LENGTH = 300;

// Next bundles this module once for pages and once for routes.
const shared = globalThis as { interleaveFailures?: LRUCache<string, Failure | false> };
/** By result, and false where nothing failed. A report never changes, as a regrade makes another result. */
const known = (shared.interleaveFailures ??= new LRUCache({ max: 20_000 }));

/** By submission, for those whose counting result has a failure and can be read. */
export async function readFailures(submissionIds: string[]): Promise<Map<string, Failure>> {
  const results = await readMany<{ id: string; submissionId: string }>(Prisma.sql`
    SELECT r.id, s.id AS "submissionId"
    FROM unnest(string_to_array(${submissionIds.join()}, ',')::uuid[]) s(id), ${COUNTING_RESULT} r
    WHERE r.score IS NOT NULL`);
  const failures = new Map(results.map(({ id }) => [id, known.get(id)]));
  const unread = results.map(({ id }) => id).filter((id) => failures.get(id) === undefined);
  for (const ids of batchesOf(unread, REPORTS_AT_ONCE)) {
    const rows = await readMany<{ id: string; report: unknown }>(
      Prisma.sql`SELECT id, report FROM "Result" WHERE id = ANY(${ids}::uuid[])`,
    );
    for (const { id, report } of rows) {
      const failure = failureIn(report);
      known.set(id, failure);
      failures.set(id, failure);
    }
  }
  return new Map(
    results.flatMap(({ id, submissionId }) => {
      const failure = failures.get(id);
      return failure ? [[submissionId, failure] as const] : [];
    }),
  );
}

function failureIn(stored: unknown): Failure | false {
  const report = tryReading(() => readStoredReport(stored));
  if (report instanceof UnreadableJson) return false;
  const pattern = failurePatternOf(report);
  if (!pattern) return false;
  const { message = "" } = report.diagnostics[0] ?? report.tests.find(({ verdict }) => verdict === "failed") ?? {};
  const short = message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message;
  return { key: keyOfPattern(pattern), pattern, message: short };
}
