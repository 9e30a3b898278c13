import { suiteYaml, type Suite } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { notFound } from "../refusal.ts";
import { toPoints } from "../scores/scores.ts";
import { COUNTING_RESULT } from "../storage/counting-result.ts";
import { database } from "../storage/database.ts";
import type { Prisma } from "../storage/generated/client.ts";
import { readStoredContent } from "../storage/stored-json.ts";
import { problemView, type ProblemView, type SuiteContent } from "./content.ts";

export interface VersionSummary {
  version: number;
  maxScore: number;
  publishedAt: string;
  /** Null for the demo's. */
  publishedBy: string | null;
  /** How many submissions have their score from it. */
  submissions: number;
}

export interface VersionView extends VersionSummary, ProblemView {
  suite: Suite;
  suiteYaml: string;
}

const SUMMARY = {
  id: true,
  version: true,
  maxScore: true,
  publishedAt: true,
  publishedBy: { select: { name: true } },
} as const;

/** By the version's id. Prisma's `_count` would count for every version on the site. */
async function countSubmissions(assignmentId: string): Promise<Map<string, number>> {
  const rows = await database().$queryRaw<{ id: string; submissions: number }[]>`
    SELECT r."suiteVersionId" AS id, count(*)::int AS submissions
    FROM "Submission" s, ${COUNTING_RESULT} r WHERE s."assignmentId" = ${assignmentId}::uuid GROUP BY 1`;
  return new Map(rows.map(({ id, submissions }) => [id, submissions]));
}

function summaryOf(
  row: Prisma.SuiteVersionGetPayload<{ select: typeof SUMMARY }>,
  counts: Map<string, number>,
): VersionSummary {
  return {
    version: row.version,
    maxScore: toPoints(row.maxScore),
    publishedAt: row.publishedAt.toISOString(),
    publishedBy: row.publishedBy?.name ?? null,
    submissions: counts.get(row.id) ?? 0,
  };
}

/** Newest first. */
export async function listVersions(actor: Actor, assignmentId: string): Promise<VersionSummary[]> {
  await requireAssignment(actor, assignmentId, "staff");
  const rows = await database().suiteVersion.findMany({
    where: { assignmentId },
    orderBy: { version: "desc" },
    select: SUMMARY,
  });
  const counts = await countSubmissions(assignmentId);
  return rows.map((row) => summaryOf(row, counts));
}

export async function readVersion(actor: Actor, assignmentId: string, version: string): Promise<VersionView> {
  await requireAssignment(actor, assignmentId, "staff");
  const { problem, ...rest } = await loadVersion(assignmentId, version);
  return {
    ...rest,
    suiteYaml: suiteYaml(rest.suite),
    ...problemView(problem),
  };
}

/** `version` is as an address gives it. The caller checks access. */
export async function loadVersion(assignmentId: string, version: string): Promise<VersionSummary & SuiteContent> {
  if (!/^\d{1,9}$/.test(version)) throw notFound("version");
  const row = await database().suiteVersion.findUnique({
    where: { assignmentId_version: { assignmentId, version: Number(version) } },
    select: { ...SUMMARY, problem: true, suite: true },
  });
  if (!row) throw notFound("version");
  return { ...summaryOf(row, await countSubmissions(assignmentId)), ...readStoredContent(row) };
}
