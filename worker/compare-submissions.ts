import { finishComparison, loadComparison } from "../server/similarity/comparison-job.ts";
import { outlastOutage } from "../server/storage/outage.ts";
import type { JobHandler } from "./types.ts";

/** Makes a similarity report. */
export const compareSubmissions: JobHandler = {
  activity: "comparing submissions",
  idInLog: "jobId",
  async run({ id, grader, signal, stopping }) {
    const comparison = await outlastOutage(() => loadComparison(id), stopping);
    if (!comparison) return;
    const found = await grader.ask(comparison.task, { signal });
    await outlastOutage(() => finishComparison(id, comparison, found), stopping);
  },
};
