// The grading process. It answers a source with its report, and notes each test as it finishes. It answers a trial of
// mutants with the findings after one more step, a program with the result of its check, and a class's works with
// their similarities.
import type { CheckSettings, TestResult } from "../grader/formats.ts";
import { compareWorks, grade, MutantTrial, runProgram, serveRequests } from "../grader/library.ts";
import type { AnswerTo, GraderTask } from "./types.ts";

/** Kept for its next step, which then need not compile and check the references again. */
let trial: MutantTrial | undefined;

await serveRequests<GraderTask, AnswerTo<GraderTask>, TestResult>((task, note, pause) => {
  const takeTurn = ({ strategy }: CheckSettings): Promise<void> => pause(strategy ?? "auto");
  if ("findings" in task) {
    if (!trial?.isAbout(task)) trial = new MutantTrial(task, { beforeCheck: takeTurn });
    return trial.advance(task.findings);
  }
  if ("works" in task) return compareWorks(task);
  if ("settings" in task) return runProgram(task.source, task.settings);
  return grade(task.source, task.assignment, {
    beforeTest: takeTurn,
    onTest: (test) => note({ ...test, trace: null }),
  });
});
