import { withoutStep } from "../grader/formats.ts";
import { CapExceeded } from "../server/confinement/confined-process.ts";
import { outlastOutage } from "../server/storage/outage.ts";
import { dropStep, finishStep, loadStep } from "../server/trials/mutant-steps.ts";
import type { JobHandler } from "./types.ts";

/** Makes one step of a trial of mutants. */
export const tryMutant: JobHandler = {
  activity: "trying a mutant",
  idInLog: "jobId",
  async run({ id, grader, signal, stopping }) {
    const step = await outlastOutage(() => loadStep(id), stopping);
    if (!step) return outlastOutage(() => dropStep(id), stopping);
    const findings = await grader.ask(step.task, { signal }).catch((error: unknown) => {
      // One costly mutant must not hold up the others.
      if (error instanceof CapExceeded) return withoutStep(step.task, error.message);
      throw error;
    });
    await outlastOutage(() => finishStep(id, step, findings), stopping);
  },
};
