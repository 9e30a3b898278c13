import type { Language } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { notFound } from "../refusal.ts";
import { database } from "../storage/database.ts";
import type { SimilarityReport } from "../storage/generated/client.ts";
import { hashJson } from "../support/hash.ts";
import { pageOf, type Page } from "../support/paging.ts";
import { findOtherAssignments, readInputs } from "./inputs.ts";
import { describeSubmissions, sidesOf, visibleCourses, type Side } from "./sides.ts";

const PAGE_SIZE = 25;

export interface ComparisonStatus {
  status: "none" | "running" | "done" | "error";
  fault: string | null;
}

export interface ListedPair {
  id: string;
  first: Side;
  second: Side;
  language: Language;
  score: number;
  passageCount: number;
  /** How many of the class's `outOf` other submissions have its rarest passage. */
  fewestOthers: number;
  outOf: number;
}

export interface ReportView {
  madeAt: string;
  compared: number;
  outdated: boolean;
  /** Too long to be compared whole. */
  incomplete: Side[];
  /** The titles of the reader's other courses that have the assignment, and are not in the report. */
  notCompared: string[];
  /** What the class was compared with. Each has a ranking. */
  rankings: { against: string; title: string; pairs: number }[];
  against: string;
  pairs: ListedPair[];
  page: Page;
}

export interface SimilarityView extends ComparisonStatus {
  timeZone: string;
  archived: boolean;
  /** The latest that was finished. */
  report: ReportView | null;
}

async function findStatus(assignmentId: string): Promise<ComparisonStatus> {
  const [row] = await database().$queryRaw<ComparisonStatus[]>`
    SELECT replace(j.status::text, 'queued', 'running') AS status, CASE j.status WHEN 'error' THEN j.fault END AS fault
    FROM "SimilarityReport" r JOIN "Job" j ON j.id = r."jobId" WHERE r."assignmentId" = ${assignmentId}::uuid`;
  return row ?? { status: "none", fault: null };
}

export async function readComparisonStatus(actor: Actor, assignmentId: string): Promise<ComparisonStatus> {
  await requireAssignment(actor, assignmentId, "staff");
  return findStatus(assignmentId);
}

export interface Wanted {
  against?: string;
  page?: string;
}

export async function readSimilarity(actor: Actor, assignmentId: string, wanted: Wanted = {}): Promise<SimilarityView> {
  const { assignment, archived } = await requireAssignment(actor, assignmentId, "staff");
  // The status first, so that "done" never comes with the report before.
  const status = await findStatus(assignmentId);
  const stored = await database().similarityReport.findUnique({ where: { assignmentId } });
  const report = stored?.madeAt ? await viewOf(actor, stored, stored.madeAt, wanted) : null;
  return { ...status, timeZone: assignment.course.timeZone, archived, report };
}

async function viewOf(actor: Actor, stored: SimilarityReport, madeAt: Date, wanted: Wanted): Promise<ReportView> {
  const { assignmentId, otherIds, incompleteIds } = stored;
  const others = await findOtherAssignments(assignmentId);
  const courses = await visibleCourses(actor, [...otherIds, ...others.map(({ id }) => id)]);
  const compared = courses.filter((course) => otherIds.includes(course.assignmentId));
  const rankings = [
    { against: "class", title: "This class" },
    ...(stored.references > 0 ? [{ against: "catalog", title: "The catalog's references" }] : []),
    ...compared.map(({ assignmentId, title }) => ({ against: assignmentId, title })),
  ];
  const against = wanted.against ?? "class";
  if (!rankings.some((ranking) => ranking.against === against)) throw notFound("ranking");

  const all = await database().similarityPair.findMany({
    where: { assignmentId },
    omit: { passages: true, referenceSource: true },
    orderBy: { position: "asc" },
  });
  const pairsOf = (name: string): typeof all => all.filter((pair) => pair.against === name);
  const { rows, page } = pageOf(pairsOf(against), wanted.page, PAGE_SIZE);
  const sides = await describeSubmissions([
    ...incompleteIds,
    ...rows.flatMap(({ firstId, secondId }) => (secondId ? [firstId, secondId] : [firstId])),
  ]);
  const hasNewWorkElsewhere = others.some(
    ({ id, lastReceivedAt }) => lastReceivedAt > madeAt && courses.some((course) => course.assignmentId === id),
  );
  return {
    madeAt: madeAt.toISOString(),
    compared: stored.compared,
    outdated: hasNewWorkElsewhere || hashJson(await readInputs(assignmentId)) !== stored.digest,
    incomplete: incompleteIds.map((id) => sides.get(id)!),
    notCompared: courses.filter((course) => !compared.includes(course)).map(({ title }) => title),
    rankings: rankings.map((ranking) => ({ ...ranking, pairs: pairsOf(ranking.against).length })),
    against,
    pairs: rows.map((pair) => {
      const { id, language, score, passageCount, fewestOthers, outOf } = pair;
      return { id, ...sidesOf(pair, sides), language: language as Language, score, passageCount, fewestOthers, outOf };
    }),
    page,
  };
}
