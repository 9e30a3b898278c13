import type { GradeReport } from "../grader/formats.ts";
import type { Caps } from "../server/confinement/confined-process.ts";
import { WarmProcess } from "../server/confinement/warm-process.ts";
import type { GradingTask } from "../server/grading/task.ts";
import { recordProgress } from "../server/jobs/leases.ts";
import { outlastOutage } from "../server/storage/outage.ts";
import { noteProgress } from "./note-progress.ts";
import type { Grader, JobHandler } from "./types.ts";

export function createGrader(caps: Caps): Grader {
  return new WarmProcess("dist/worker/grade-entry.js", caps, true) as Grader;
}

/** The handler for a kind of job that grades a source. `loadTask` gives null for one that has been deleted. */
export function gradingHandler(
  idInLog: string,
  loadTask: (id: string) => Promise<GradingTask | null>,
  finish: (id: string, report: GradeReport) => Promise<void>,
): JobHandler {
  return {
    activity: "grading",
    idInLog,
    async run({ id, grader, signal, stopping, log }) {
      const task = await outlastOutage(() => loadTask(id), stopping);
      if (!task) return;
      const progress = noteProgress((finished) => recordProgress(id, finished));
      const report = await grader.ask(task, { signal, onNote: progress.add }).finally(progress.end);
      await outlastOutage(() => finish(id, report), stopping);
      log.info({ score: report.score, maxScore: report.maxScore }, "graded");
    },
  };
}
