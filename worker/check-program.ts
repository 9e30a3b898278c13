import { finishScratchRun, loadScratchTask } from "../server/scratch/scratch-runs.ts";
import { outlastOutage } from "../server/storage/outage.ts";
import type { JobHandler } from "./types.ts";

/** Checks a program from the scratch page. */
export const checkProgram: JobHandler = {
  activity: "checking a program",
  idInLog: "scratchRunId",
  async run({ id, grader, signal, stopping, log }) {
    const task = await outlastOutage(() => loadScratchTask(id), stopping);
    if (!task) return;
    const result = await grader.ask(task, { signal });
    await outlastOutage(() => finishScratchRun(id, result), stopping);
    log.info({ verdict: result.verdict }, "checked");
  },
};
