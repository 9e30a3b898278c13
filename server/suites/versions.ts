import { problemYaml, suiteYaml, type Suite } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { notFound } from "../refusal.ts";
import { toPoints } from "../scores/scores.ts";
import { database } from "../storage/database.ts";
import type { Prisma } from "../storage/generated/client.ts";
import { readStoredContent } from "../storage/stored-json.ts";
import type { SuiteContent } from "./content.ts";

export interface VersionSummary {
  version: number;
  maxScore: number;
  publishedAt: string;
  /** Null for the demo's. */
  publishedBy: string | null;
  /** How many submissions have their score from it. */
  submissions: number;
}

export interface VersionView extends VersionSummary {
  suite: Suite;
  suiteYaml: string;
  specification: string;
  problemYaml: string;
}

const SUMMARY = {
  version: true,
  maxScore: true,
  publishedAt: true,
  publishedBy: { select: { name: true } },
  _count: { select: { results: { where: { counts: true } } } },
} as const;

function summaryOf(row: Prisma.SuiteVersionGetPayload<{ select: typeof SUMMARY }>): VersionSummary {
  return {
    version: row.version,
    maxScore: toPoints(row.maxScore),
    publishedAt: row.publishedAt.toISOString(),
    publishedBy: row.publishedBy?.name ?? null,
    submissions: row._count.results,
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
  return rows.map(summaryOf);
}

export async function readVersion(actor: Actor, assignmentId: string, version: string): Promise<VersionView> {
  await requireAssignment(actor, assignmentId, "staff");
  const { problem, ...rest } = await loadVersion(assignmentId, version);
  return {
    ...rest,
    suiteYaml: suiteYaml(rest.suite),
    specification: problem.specification,
    problemYaml: problemYaml(problem),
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
  return { ...summaryOf(row), ...readStoredContent(row) };
}
