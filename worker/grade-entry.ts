// The grading process. It notes each test as it finishes, and answers with the report.
import type { GradeReport, TestResult } from "../grader/formats.ts";
import { grade, serveRequests } from "../grader/library.ts";
import type { GradingTask } from "../server/grading/task.ts";

await serveRequests<GradingTask, GradeReport, TestResult>(({ source, assignment }, note, pause) =>
  grade(source, assignment, {
    beforeTest: ({ strategy }) => pause(strategy ?? "auto"),
    onTest: (test) => note({ ...test, trace: null }),
  }),
);
