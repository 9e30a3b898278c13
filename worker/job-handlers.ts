import type { JobKind } from "../server/jobs/kinds.ts";
import { finishRun, loadRunTask } from "../server/runs/runs.ts";
import { finishResult, loadResultTask } from "../server/submissions/results.ts";
import { checkProgram } from "./check-program.ts";
import { compareSubmissions } from "./compare-submissions.ts";
import { gradingHandler } from "./grade-result.ts";
import { reusingReports } from "./reuse-report.ts";
import { tryMutant } from "./try-mutant.ts";
import type { JobHandler } from "./types.ts";

const gradeResult = reusingReports(gradingHandler("resultId", loadResultTask, finishResult));
const gradeRun = gradingHandler("runId", loadRunTask, finishRun);

export const JOB_HANDLERS: Record<string, JobHandler | undefined> = {
  submission: gradeResult,
  regrade: gradeResult,
  run: gradeRun,
  trial: gradeRun,
  mutant: tryMutant,
  scratch: checkProgram,
  similarity: compareSubmissions,
} satisfies Record<JobKind, JobHandler>;
