// The rows for similarity reports and the zip of submissions.
import { compareWorks } from "../../../grader/similarity/compare.ts";
import { finishComparison, loadComparison, startComparison } from "../../../server/similarity/comparison-job.ts";
import { database } from "../../../server/storage/database.ts";
import { CORRECT_LOCK } from "../../support/corpus.ts";
import type { Caller } from "./cast.ts";
import type { Scene } from "./scene.ts";
import type { Request, Row } from "./table.ts";

const staff: Caller[] = ["ta", "instructor"];

/** Makes a report in which the student's submission is paired with a reference, and notes that pair in the scene. */
async function withPair(scene: Scene): Promise<Request> {
  const { cast, assignmentId } = scene;
  if (await database().similarityPair.count({ where: { assignmentId } })) return {};
  await startComparison(cast.ta, assignmentId);
  const { jobId } = await database().similarityReport.findUniqueOrThrow({ where: { assignmentId } });
  const comparison = (await loadComparison(jobId))!;
  comparison.task.collections[0] = [{ id: "secret.ts", source: CORRECT_LOCK, owners: [] }];
  await finishComparison(jobId, comparison, compareWorks({ ...comparison.task, handedOut: [] }));
  const { id: pairId } = await database().similarityPair.findFirstOrThrow({ where: { assignmentId } });
  Object.assign(scene, { pairId });
  return {};
}

export const SIMILARITY_ROWS: Record<string, Row> = {
  "PAGE /assignments/:id/similarity": { allowed: staff, request: withPair },
  "PAGE /assignments/:id/similarity/:pairId": { allowed: staff, request: withPair },
  "GET /api/v1/assignments/:id/similarity": { allowed: staff },
  "POST /api/v1/assignments/:id/similarity": { allowed: staff },
  "GET /api/v1/assignments/:id/similarity/status": { allowed: staff },
  "GET /api/v1/assignments/:id/similarity/pairs/:pairId": { allowed: staff, request: withPair },
  "GET /api/v1/assignments/:id/submissions/zip": { allowed: staff },
};
