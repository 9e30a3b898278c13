import { outlastOutage } from "../server/storage/outage.ts";
import { findKeptReport } from "../server/submissions/kept-results.ts";
import { finishResult } from "../server/submissions/results.ts";
import type { JobHandler } from "./types.ts";

/** Gives a result the report that its source already has, and leaves to `grading` only a source that has none. */
export function reusingReports(grading: JobHandler): JobHandler {
  return {
    ...grading,
    async run(job) {
      const { id, stopping, log } = job;
      const report = await outlastOutage(() => findKeptReport(id), stopping);
      if (!report) return grading.run(job);
      await outlastOutage(() => finishResult(id, report), stopping);
      log.info({ score: report.score, maxScore: report.maxScore, reused: true }, "graded");
    },
  };
}
