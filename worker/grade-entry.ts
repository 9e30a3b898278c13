// The grading process. It answers a source with its report, and notes each test as it finishes. It answers a trial of
// mutants with the findings after one more step.
import type { CheckSettings, GradeReport, MutantFindings, MutantTask, TestResult } from "../grader/formats.ts";
import { grade, MutantTrial, serveRequests } from "../grader/library.ts";
import type { GradingTask } from "../server/grading/task.ts";

/** Kept for its next step, which then need not compile and check the references again. */
let trial: MutantTrial | undefined;

await serveRequests<GradingTask | MutantTask, GradeReport | MutantFindings, TestResult>((task, note, pause) => {
  const takeTurn = ({ strategy }: CheckSettings): Promise<void> => pause(strategy ?? "auto");
  if ("findings" in task) {
    if (!trial?.isAbout(task)) trial = new MutantTrial(task, { beforeCheck: takeTurn });
    return trial.advance(task.findings);
  }
  return grade(task.source, task.assignment, {
    beforeTest: takeTurn,
    onTest: (test) => note({ ...test, trace: null }),
  });
});
