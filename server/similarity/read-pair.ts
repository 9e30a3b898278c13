import { filesOf, type Passage, type SourceFile } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { notFound } from "../refusal.ts";
import { database } from "../storage/database.ts";
import { readStoredPassages } from "../storage/stored-json.ts";
import { hashJson } from "../support/hash.ts";
import { readInputs } from "./inputs.ts";
import { describeSubmissions, sidesOf, visibleCourses, type Side } from "./sides.ts";

export interface ShownSide extends Side {
  /** The title of its course, if that is another. */
  course: string | null;
  files: SourceFile[];
}

export interface PairView {
  against: string;
  score: number;
  /** The class's other submissions in the pair's language. */
  outOf: number;
  /** Whether this class's work, or what was handed out, has changed since the report. */
  outdated: boolean;
  timeZone: string;
  first: ShownSide;
  second: ShownSide;
  passages: Passage[];
}

async function readFiles(id: string): Promise<SourceFile[]> {
  return filesOf((await database().submission.findUniqueOrThrow({ where: { id }, select: { source: true } })).source);
}

export async function readPair(actor: Actor, assignmentId: string, id: string): Promise<PairView> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  if (!/^[\da-f]+$/.test(id)) throw notFound("pair");
  const pair = await database().similarityPair.findUnique({
    where: { assignmentId_id: { assignmentId, id } },
    include: { report: { select: { digest: true } } },
  });
  if (!pair) throw notFound("pair");
  const { against, score, outOf, firstId, secondId } = pair;
  const isElsewhere = against !== "class" && against !== "catalog";
  const [course] = isElsewhere ? await visibleCourses(actor, [against]) : [];
  if (isElsewhere && !course) throw notFound("pair");
  const { first, second } = sidesOf(pair, await describeSubmissions(secondId ? [firstId, secondId] : [firstId]));
  const secondFiles = secondId ? await readFiles(secondId) : filesOf(pair.referenceSource!);
  return {
    against,
    score,
    outOf,
    outdated: hashJson(await readInputs(assignmentId)) !== pair.report.digest,
    timeZone: assignment.course.timeZone,
    first: { ...first, course: null, files: await readFiles(firstId) },
    second: { ...second, course: course?.title ?? null, files: secondFiles },
    passages: readStoredPassages(pair.passages),
  };
}
