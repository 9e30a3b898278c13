import type { Problem } from "../problem/problem.ts";
import { UsageError } from "../support/usage-error.ts";
import { explainWitness } from "../trace/explain.ts";
import type { ReplayRecord } from "../trace/types.ts";
import { failure, NO_COVERAGE, type CheckResult } from "./check.ts";
import { compileFor } from "./compile-submission.ts";
import { recordedQuestion, recoverRuns } from "./recover.ts";
import type { Rules } from "./rules.ts";

/** Runs a reported failure's schedule again, and judges it afresh. Throws a `Rejection` if the source does not compile. */
export function replayFailure(
  source: string,
  problem: Problem,
  record: ReplayRecord,
  { files, drivers }: Pick<Rules, "files" | "drivers"> = {},
): CheckResult {
  const question = recordedQuestion(problem, record, (plan) => compileFor(source, plan, { files, drivers }));
  const started = performance.now();
  const [run] = recoverRuns(question, record, problem);
  if (!run?.isRecorded)
    throw new UsageError(
      "The report's schedule does not lead to a failure. It was edited, or made by another version of Interleave or of the problem.",
    );
  const seconds = (performance.now() - started) / 1000;
  return failure(question.image, explainWitness(run, problem), { ...NO_COVERAGE, schedules: 1 }, seconds);
}
